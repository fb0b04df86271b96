#include "chess_spec/traces/explain/detail/call_record.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gsl/assert>

#include <functional>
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

namespace chess_spec::traces::detail {

bool is_contract(const contracts::Site& site) {
  const std::string_view kind = site.definition.substr(0, site.definition.find('_'));
  return site.clause.empty() and (kind == "pre" or kind == "post" or kind == "inv" or kind == "measure");
}

std::string CallValues::text(const contracts::Site& function) const {
  return fmt::format("{}({}){}{}", function.name(), fmt::join(arguments, ", "), result.empty() ? "" : " = ", result);
}

CallValues* Recorder::wanted() {
  return level_ <= levels_ and (wants_all_ or values_.contains(current_)) ? &values_[current_] : nullptr;
}

void Recorder::entered(const contracts::Site& function, std::span<const contracts::Value> arguments) {
  ++entered_;
  if (++level_ > levels_) return;
  // Until the call ends, its calls_below holds the count at its start.
  calls_.push_back({&function, current_, 0, entered_});
  current_ = calls_.size() - 1;
  if (not extent_.in_postconditions and function.definition.starts_with("post_")) levels_ = level_;
  CallValues* values = wanted();
  for (const contracts::Value& argument : values != nullptr ? arguments : arguments.first(0)) {
    if (write_) values->arguments.push_back(write_(argument));
    if (test_ and test_(argument)) values->takes_it = true;
  }
}

void Recorder::returned(const contracts::Site& /*function*/, const contracts::Value& result) {
  if (wanted() != nullptr and write_) wanted()->result = write_(result);
  if (wanted() != nullptr and test_) wanted()->gives_it = test_(result);
  leave(false);
}

void Recorder::failed(const contracts::Site& /*function*/, const contracts::Violation& violation) {
  if (wanted() != nullptr) wanted()->failure = violation.what();
  leave(true);
}

void Recorder::evaluated(const contracts::Site& clause, bool held) {
  if (level_ <= levels_) calls_.push_back({&clause, current_, calls_.size() + 1, 0, not held});
}

void Recorder::leave(bool by_violation) {
  Expects(level_ > 0);
  if (level_-- > levels_) return;
  levels_ = extent_.levels;
  RecordedCall& call = calls_[current_];
  call = {call.site, call.caller, calls_.size(), entered_ - call.calls_below, by_violation};
  current_ = call.caller;
}

}  // namespace chess_spec::traces::detail
