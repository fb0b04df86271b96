#include "chess_spec/traces/explain/detail/evaluation.hpp"

#include <functional>
#include <map>
#include <set>
#include <string_view>
#include <utility>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"

namespace chess_spec::traces::detail {

/// Numbers the calls of a later run as they were numbered in the first, and visits the values of some.
class Evaluation::Rerun final : public Recorder {
 public:
  Rerun(RecordingLimit limit, const CallIds& wanted, Visitor visit_argument, Visitor visit_result)
      : Recorder{limit},
        wanted_(wanted.begin(), wanted.end()),
        visit_argument_{std::move(visit_argument)},
        visit_result_{std::move(visit_result)} {}

 private:
  void note_argument(CallId id, const contracts::Value& argument) override {
    if (wanted_.contains(id)) visit_argument_(id, argument);
  }
  void note_result(CallId id, const contracts::Value& result) override {
    if (wanted_.contains(id)) visit_result_(id, result);
  }

  std::set<CallId> wanted_;
  Visitor visit_argument_;
  Visitor visit_result_;
};

Evaluation::Evaluation(std::function<void()> evaluate, RecordingLimit limit)
    : Recorder{limit}, evaluate_{std::move(evaluate)} {
  // The model builds its constants on first use, with calls that a later run would lack. So one run is thrown away.
  Recorder warm_up{RecordingLimit{}};
  run(warm_up);
  run(*this);
}

void Evaluation::failed(const contracts::Site& function, const contracts::Violation& violation) {
  // The violation ends every running call in turn, the innermost first.
  if (not violation_) {
    violation_ = violation;
    broken_call_ = running();
  }
  Recorder::failed(function, violation);
}

void Evaluation::run(contracts::Observer& observer) const {
  const contracts::Observing observing{&observer};
  try {
    evaluate_();
  } catch (const contracts::Violation&) {
    // The observer has been told.
  }
}

CallIds Evaluation::within(CallId id) const {
  const CallId end = id == no_call ? calls().size() : calls()[id].end;
  CallIds ids;
  for (CallId inner = id + 1; inner < end; inner = calls()[inner].end) ids.push_back(inner);
  return ids;
}

CallId Evaluation::last_within(CallId id, bool (*fits)(const RecordedCall&)) const {
  CallId last = no_call;
  for (const CallId inner : within(id)) {
    if (fits(calls()[inner])) last = inner;
  }
  return last;
}

CallId Evaluation::last_call_within(CallId id) const {
  return last_within(id, [](const RecordedCall& call) { return not call.is_clause(); });
}

CallIds Evaluation::path_to(CallId id) const {
  CallIds path;
  for (; id != no_call; id = calls()[id].caller) path.insert(path.begin(), id);
  return path;
}

CallIds Evaluation::all_calls() const {
  CallIds ids;
  for (CallId id = 1; id < calls().size(); ++id) {
    if (not calls()[id].is_clause()) ids.push_back(id);
  }
  return ids;
}

CallIds Evaluation::calls_of(std::string_view function) const {
  return seq_filter(all_calls(), [&](CallId id) {
    const contracts::Site& site = *calls()[id].site;
    // The first test spares most calls the string that name() builds.
    return function.ends_with(site.definition) and site.name() == function;
  });
}

CallIds Evaluation::calls_of_false_clause(CallId condition) const {
  // A clause is recorded after the calls that it made.
  CallIds since_last_clause;
  CallIds of_last_clause;
  for (const CallId id : within(condition)) {
    if (calls()[id].is_clause()) {
      of_last_clause = calls()[id].failed ? since_last_clause : CallIds{};
      since_last_clause.clear();
    } else {
      since_last_clause.push_back(id);
    }
  }
  return of_last_clause;
}

CallIds Evaluation::taking(const CallIds& ids, const ValueTest& fits) const {
  const auto fitting = values<bool>(ids, fits);
  return seq_filter(ids, [&](CallId id) { return in_elems(true, fitting.at(id).arguments); });
}

CallIds Evaluation::giving(const CallIds& ids, const ValueTest& fits) const {
  const auto fitting = values<bool>(ids, fits);
  return seq_filter(ids, [&](CallId id) { return fitting.at(id).result.value_or(false); });
}

std::map<CallId, CallId> Evaluation::differing_in(const Evaluation& other, const CallIds& ids) const {
  if (ids.empty()) return {};
  using contracts::detail::Term;
  const CallIds their_ids = other.calls_of(calls()[ids.front()].site->name());
  const auto their_values = other.values<Term>(their_ids, &contracts::Value::term);
  std::map<CallId, CallId> differing;
  for (const auto& [our_id, ours] : values<Term>(ids, &contracts::Value::term)) {
    for (const auto& [their_id, theirs] : their_values) {
      if (theirs.result != ours.result and theirs.arguments == ours.arguments) differing.emplace(our_id, their_id);
    }
  }
  return differing;
}

void Evaluation::visit_values(const CallIds& ids, Visitor visit_argument, Visitor visit_result) const {
  if (ids.empty()) return;
  Rerun rerun{limit(), ids, std::move(visit_argument), std::move(visit_result)};
  run(rerun);
}

}  // namespace chess_spec::traces::detail
