#include "chess_spec/traces/explain/move_tree_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::traces {
namespace {

constexpr std::size_t indent_per_level = 2;
/// A line that is continued goes on this much further right, so that it is not taken for a call.
constexpr std::size_t continuation_indent = 6;
/// The least space between a call and its remark.
constexpr std::size_t remark_gap = 2;
/// Remarks line up, unless that would start them further right than this.
constexpr std::size_t last_remark_column = 72;

std::string indented(const TreeLine& line) {
  return std::string(indent_per_level * line.level, ' ') + support::printable(line.text);
}

/// The line's note, or else the number of calls that are folded into it.
std::string remark_on(const TreeLine& line) {
  if (not line.note.empty() or line.calls == 0) return support::printable(line.note);
  return fmt::format("[{}]", support::counted(line.calls, "call"));
}

std::size_t remark_column_of(const std::vector<TreeLine>& lines) {
  std::size_t column = 0;
  for (const TreeLine& line : lines) {
    const std::size_t start = indented(line).size() + remark_gap;
    if (not remark_on(line).empty() and start <= last_remark_column) column = std::max(column, start);
  }
  return column;
}

/// The call and its remark on one line. A long remark moves left of the column, to end within the screen.
std::string with_remark(std::string call, const std::string& remark, std::size_t column) {
  if (remark.empty()) return call;
  const std::size_t latest_start = detail::screen_columns - std::min(detail::screen_columns, remark.size());
  call.resize(std::max(std::min(column, latest_start), call.size() + remark_gap), ' ');
  return call + remark;
}

/// A note that does not fit beside its call takes a line of its own.
std::string wrapped_line(const TreeLine& line, std::size_t column) {
  const std::string call = indented(line);
  const std::string remark = remark_on(line);
  const std::size_t indent = indent_per_level * line.level + continuation_indent;
  if (not line.note.empty() and call.size() + remark_gap + remark.size() > detail::screen_columns)
    return wrapped(call, indent) + wrapped(std::string(indent, ' ') + remark, indent);
  return wrapped(with_remark(call, remark, column), indent);
}

std::string sources_of(const MoveTree& tree) {
  const std::string decider = fmt::format("{} is at {}", tree.decider, tree.location);
  if (tree.failed == nil or tree.failed->location == tree.location) return decider + '.';
  return fmt::format("{}, and what fails at {}.", decider, tree.failed->location);
}

std::string legend_for(const MoveTree& tree) {
  if (tree.short_values) return std::string{tree_legend} + " --depth 2 opens more; --width 0 gives VDM notation.";
  return "A call of PM, BM, GM or PGN pastes into VDMJ after 'print', if the function is public there. "
         "VDMJ follows --rules original.";
}

}  // namespace

std::string to_text(const MoveTree& tree) {
  if (tree.lines.empty()) return "There are no calls: the model has no value for this move.\n";
  const auto lines = seq_filter(tree.lines, [](const TreeLine& line) { return not line.folded; });
  const std::size_t column = remark_column_of(lines);
  std::string text;
  for (const TreeLine& line : lines) {
    // VDM notation is meant to be pasted, so it is never wrapped.
    text +=
        tree.short_values ? wrapped_line(line, column) : with_remark(indented(line), remark_on(line), column) + '\n';
  }
  return text + '\n' + wrapped(sources_of(tree), 0) + wrapped(legend_for(tree), 0);
}

}  // namespace chess_spec::traces
