#include "chess_spec/traces/explain/detail/call_record.hpp"

#include <fmt/format.h>
#include <gsl/assert>

#include <span>
#include <string>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/support/lists.hpp"

namespace chess_spec::traces::detail {

using contracts::detail::contract_stated_by;

bool is_contract(const contracts::Site& site) {
  return site.clause.empty() and contract_stated_by(site.definition).has_value();
}

std::string call_text(const contracts::Site& function, const CallValues<std::string>& values) {
  const std::string call = fmt::format("{}({})", function.name(), support::joined(values.arguments));
  return values.result ? call + " = " + *values.result : call;
}

void Recorder::entered(const contracts::Site& function, std::span<const contracts::Value> arguments) {
  ++calls_entered_;
  ++level_;
  if (not is_recording()) return;
  // Until the call ends, its calls_below holds the count at its start.
  calls_.push_back({.site = &function, .caller = running_, .calls_below = calls_entered_});
  running_ = calls_.size() - 1;
  const bool is_postcondition = contract_stated_by(function.definition) == contracts::Kind::postcondition;
  if (is_postcondition and not limit_.in_postconditions) deepest_level_ = level_;
  const contracts::Observing unobserved{nullptr};
  for (const contracts::Value& argument : arguments) note_argument(running_, argument);
}

void Recorder::returned(const contracts::Site& /*function*/, const contracts::Value& result) {
  Expects(level_ > 0);
  if (is_recording()) {
    const contracts::Observing unobserved{nullptr};
    note_result(running_, result);
    end_running_call(/*failed=*/false);
  }
  --level_;
}

void Recorder::failed(const contracts::Site& /*function*/, const contracts::Violation& violation) {
  Expects(level_ > 0);
  if (is_recording()) {
    const contracts::Observing unobserved{nullptr};
    note_failure(running_, violation);
    end_running_call(/*failed=*/true);
  }
  --level_;
}

void Recorder::evaluated(const contracts::Site& clause, bool held) {
  if (not is_recording()) return;
  calls_.push_back({.site = &clause, .caller = running_, .end = calls_.size() + 1, .failed = not held});
}

void Recorder::end_running_call(bool failed) {
  RecordedCall& call = calls_[running_];
  call.end = calls_.size();
  call.calls_below = calls_entered_ - call.calls_below;
  call.failed = failed;
  running_ = call.caller;
  deepest_level_ = limit_.levels;
}

}  // namespace chess_spec::traces::detail
