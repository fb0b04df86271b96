#include "chess_spec/traces/explain/call_tree.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"
#include "chess_spec/traces/explain/detail/trees.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::traces {

CallTree::CallTree(int depth, std::size_t value_width)
    : Recorder{{static_cast<std::size_t>(std::max(depth, 0)), true}} {
  wants_all_ = true;
  write_ = [value_width](const contracts::Value& value) { return detail::clipped(value.text(), value_width); };
}

CallTree::CallTree(int depth, std::size_t value_width, const Game& game) : CallTree{depth, value_width} {
  write_ = detail::ValueNames{game, {}, value_width};
}

std::string CallTree::text() const {
  std::string text;
  for (detail::CallId id = 1; id < calls_.size(); ++id) {
    const detail::RecordedCall& call = calls_[id];
    std::string line = call.is_clause() ? fmt::format("{}: {}", call.failed ? "FALSE" : "holds", call.site->clause)
                                        : values_.at(id).text(*call.site);
    if (call.failed and not call.is_clause()) line += " FAILS: " + values_.at(id).failure;
    std::size_t level = 1;
    for (detail::CallId up = call.caller; up != detail::outside; up = calls_[up].caller, ++level) text += "| ";
    if (level == extent_.levels and call.end != 0 and call.calls_below > 0)
      line += fmt::format("  [{} below]", support::counted(call.calls_below, "call"));
    text += support::printable(line) + '\n';
  }
  return text;
}

}  // namespace chess_spec::traces
