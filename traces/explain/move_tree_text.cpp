#include "chess_spec/traces/explain/move_tree_text.hpp"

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

namespace {

/// Notes line up, unless that would start them further right than this.
constexpr std::size_t last_note_column = 72;

std::string indented(const TreeLine& line) { return std::string(2 * line.level, ' ') + support::printable(line.text); }

std::string remark_on(const TreeLine& line) {
  if (not line.note.empty() or line.calls == 0) return support::printable(line.note);
  return fmt::format("[{}]", support::counted(line.calls, "call"));
}

std::string sources_of(const MoveTree& tree) {
  const std::string decider = fmt::format("{} is at {}", tree.decider, tree.location);
  if (tree.failed == nil or tree.failed->location == tree.location) return decider + '.';
  return fmt::format("{}, and what fails at {}.", decider, tree.failed->location);
}

}  // namespace

std::string to_text(const MoveTree& tree) {
  if (tree.lines.empty()) return "There are no calls: the model has no value for this move.\n";
  const auto lines = seq_filter(tree.lines, [](const TreeLine& line) { return not line.folded; });
  std::size_t column = 0;
  for (const TreeLine& line : lines) {
    const std::size_t start = indented(line).size() + 2;
    if (not remark_on(line).empty() and start <= last_note_column) column = std::max(column, start);
  }
  std::string text;
  for (const TreeLine& line : lines) {
    std::string row = indented(line);
    const std::string remark = remark_on(line);
    if (tree.short_values and not line.note.empty() and row.size() + 2 + remark.size() > detail::screen_columns) {
      const std::size_t indent = 2 * line.level + 6;
      text += wrapped(row, indent) + wrapped(std::string(indent, ' ') + remark, indent);
      continue;
    }
    if (not remark.empty()) {
      // A long note moves left before it takes a line of its own.
      const std::size_t start =
          std::min(column, detail::screen_columns - std::min(detail::screen_columns, remark.size()));
      row.resize(std::max(start, row.size() + 2), ' ');
      row += remark;
    }
    text += tree.short_values ? wrapped(row, 2 * line.level + 6) : row + '\n';
  }
  text += '\n' + wrapped(sources_of(tree), 0);
  if (not tree.short_values) {
    return text + wrapped(
                      "A call of PM, BM, GM or PGN pastes into VDMJ after 'print', if the function is public there. "
                      "VDMJ follows --rules original.",
                      0);
  }
  return text + wrapped(std::string{tree_legend} + " --depth 2 opens more; --width 0 gives VDM notation.", 0);
}

}  // namespace chess_spec::traces
