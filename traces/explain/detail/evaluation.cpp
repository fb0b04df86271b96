#include "chess_spec/traces/explain/detail/evaluation.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <functional>
#include <gsl/assert>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"

namespace chess_spec::traces::detail {

CallRecord::CallRecord(std::function<void()> evaluate, Extent extent)
    : Recorder{extent}, evaluate_{std::move(evaluate)} {
  // The model builds its constants on first use, with calls that a second evaluation would lack.
  Recorder rehearsal{Extent{}};
  run(rehearsal);
  run(*this);
  calls_[outside].end = calls_.size();
}

void CallRecord::failed(const contracts::Site& function, const contracts::Violation& cause) {
  if (not violation) std::tie(violation, broken) = std::pair{cause, current_};
  Recorder::failed(function, cause);
}

void CallRecord::run(Observer& observer) const {
  const contracts::Observing observing{&observer};
  try {
    evaluate_();
  } catch (const contracts::Violation&) {
    // The observer has been told.
  }
}

CallIds CallRecord::within(CallId id) const {
  CallIds ids;
  for (CallId inner = id + 1; inner < calls_[id].end; inner = calls_[inner].end) ids.push_back(inner);
  return ids;
}

CallId CallRecord::last_in(CallId id, bool (*fits)(const RecordedCall&)) const {
  CallId last = outside;
  for (const CallId inner : within(id)) last = fits(calls_[inner]) ? inner : last;
  return last;
}

CallIds CallRecord::path_to(CallId id) const {
  CallIds path;
  for (; id != outside; id = calls_[id].caller) path.insert(path.begin(), id);
  return path;
}

CallIds CallRecord::calls_of(std::string_view function) const {
  CallIds ids;
  for (CallId id = 1; id < calls_.size(); ++id) {
    const contracts::Site& site = *calls_[id].site;
    if (site.clause.empty() and function.ends_with(site.definition) and site.name() == function) ids.push_back(id);
  }
  return ids;
}

CallIds CallRecord::grounds_of(CallId condition) const {
  CallIds calls;
  CallIds of_last_clause;
  for (const CallId id : within(condition)) {
    if (not calls_[id].is_clause()) {
      calls.push_back(id);
      continue;
    }
    of_last_clause = calls_[id].failed ? calls : CallIds{};
    calls.clear();
  }
  return of_last_clause;
}

std::map<CallId, CallValues> CallRecord::values(const CallIds& ids, Writer write, Test test) const {
  Recorder again{extent_};
  for (const CallId id : ids) again.values_.try_emplace(id);
  again.write_ = std::move(write);
  again.test_ = std::move(test);
  if (not ids.empty()) run(again);
  return std::move(again.values_);
}

CallIds CallRecord::those(const CallIds& ids, const Test& fits, bool CallValues::*passed) const {
  const auto seen = values(ids, {}, fits);
  return seq_filter(ids, [&](CallId id) { return seen.at(id).*passed; });
}

}  // namespace chess_spec::traces::detail
