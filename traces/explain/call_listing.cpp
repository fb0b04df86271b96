#include "chess_spec/traces/explain/call_listing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>

#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/value_names.hpp"

namespace chess_spec::traces {

CallTree::CallTree(int depth, std::size_t value_width)
    : Recorder{{.levels = static_cast<std::size_t>(std::max(depth, 0)), .in_postconditions = true}},
      write_{[value_width](const contracts::Value& value) { return detail::clipped(value.text(), value_width); }} {}

CallTree::CallTree(int depth, std::size_t value_width, const Game& game) : CallTree{depth, value_width} {
  write_ = detail::ValueNames{.game = game, .squares_of_interest = {}, .width = value_width};
}

void CallTree::note_argument(detail::CallId id, const contracts::Value& argument) {
  values_[id].arguments.push_back(write_(argument));
}

void CallTree::note_result(detail::CallId id, const contracts::Value& result) { values_[id].result = write_(result); }

void CallTree::note_failure(detail::CallId id, const contracts::Violation& violation) {
  failures_[id] = violation.what();
}

std::string CallTree::text_for(detail::CallId id) const {
  const detail::RecordedCall& call = calls()[id];
  if (call.is_clause()) return fmt::format("{}: {}", call.failed ? "FALSE" : "holds", call.site->clause);
  // A call without arguments has no values until it returns.
  const auto values = values_.contains(id) ? values_.at(id) : detail::CallValues<std::string>{};
  return detail::call_text(*call.site, values) + (call.failed ? " FAILS: " + failures_.at(id) : "");
}

std::string CallTree::text() const {
  std::string text;
  for (detail::CallId id = 1; id < calls().size(); ++id) {
    const detail::RecordedCall& call = calls()[id];
    std::size_t level = 1;
    for (detail::CallId caller = call.caller; caller != detail::no_call; caller = calls()[caller].caller) {
      text += "| ";
      ++level;
    }
    text += support::printable(text_for(id));
    const bool has_ended = call.end != 0;
    if (level == limit().levels and has_ended and call.calls_below > 0)
      text += fmt::format("  [{} below]", support::counted(call.calls_below, "call"));
    text += '\n';
  }
  return text;
}

}  // namespace chess_spec::traces
