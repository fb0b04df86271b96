#include "chess_spec/traces/pgn/game.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/move_numbers.hpp"

namespace chess_spec::traces {
namespace {

/// How the element changes the depth of variations.
int depth_change(const Element& element) {
  if (element.kind == Element::Kind::open) return 1;
  return element.kind == Element::Kind::close ? -1 : 0;
}

std::string_view text_or_bracket(const Element& element) {
  if (element.kind == Element::Kind::open) return "(";
  if (element.kind == Element::Kind::close) return ")";
  return element.text;
}

}  // namespace

const Tag* PgnGame::tag(std::string_view name) const {
  const auto found = std::find_if(tags.begin(), tags.end(), [&](const Tag& entry) { return entry.name == name; });
  return found == tags.end() ? nullptr : &*found;
}

std::size_t PgnGame::bytes() const {
  std::size_t total = sizeof(PgnGame) + quoted.value_or("").size();
  for (const Tag& entry : tags) total += sizeof(Tag) + entry.name.size() + entry.value.size();
  for (const Element& element : movetext) total += sizeof(Element) + element.text.size();
  for (const Warning& warning : warnings) total += sizeof(Warning) + warning.message.size();
  return total;
}

bool PgnGame::has_findings() const {
  return std::any_of(warnings.begin(), warnings.end(), [](const Warning& warning) { return warning.finding; });
}

void PgnGame::warn(std::string_view code, std::int64_t at_line, std::string message, bool finding) {
  // Notes must not crowd the findings out.
  const std::size_t room = finding ? 2 * limits::warnings : limits::warnings;
  if (warnings.size() < room) {
    warnings.push_back({std::string{code}, at_line, std::move(message), finding});
  } else if (takes_warnings()) {
    const std::string_view overflow = detail::code_of(detail::WarningKind::more_warnings);
    warnings.push_back({std::string{overflow}, at_line, "this game's further warnings are not listed"});
  }
}

bool is_result(std::string_view text) { return text == "1-0" or text == "0-1" or text == "1/2-1/2" or text == "*"; }

void detail::add_warning(PgnGame& game, WarningKind kind, std::int64_t line, std::string message, bool doubtful) {
  game.warn(code_of(kind), line, std::move(message), is_finding(kind, doubtful));
}

std::string detail::complaint_about(std::string_view text, WarningKind kind) {
  return support::excerpt(text).append(" ").append(entry_of(kind).complaint);
}

void detail::add_warning(PgnGame& game, WarningKind kind, Place place, std::string message, bool doubtful) {
  const std::size_t earlier = game.warnings.size();
  add_warning(game, kind, place.line, std::move(message), doubtful);
  if (game.warnings.size() > earlier) game.warnings.back().column = place.column;
}

PgnGame detail::only_error(SyntaxError error, std::string file) {
  PgnGame game;
  game.file = std::move(file);
  game.line = error.place.line;
  game.last_line = error.place.line;
  game.error = std::move(error);
  return game;
}

std::string_view detail::standard_tag_name(std::string_view name) {
  constexpr std::array<std::string_view, 10> names{"Event", "Site",   "Date", "Round", "White",
                                                   "Black", "Result", "FEN",  "SetUp", "Variant"};
  constexpr int case_bit = 'a' - 'A';
  const auto same_letter = [](char a, char b) { return (a | case_bit) == (b | case_bit); };
  for (const std::string_view known : names) {
    if (std::equal(known.begin(), known.end(), name.begin(), name.end(), same_letter)) return known;
  }
  return {};
}

std::string detail::exportable_tag_name(std::string name) {
  std::replace_if(
      name.begin(), name.end(), [](char c) { return not support::is_letter(c) and not support::is_digit(c); }, '_');
  return name.starts_with('_') ? 'X' + name : name;
}

std::vector<std::size_t> detail::main_line(const std::vector<Element>& movetext) {
  std::vector<std::size_t> moves;
  int depth = 0;
  for (std::size_t i = 0; i < movetext.size(); ++i) {
    depth += depth_change(movetext[i]);
    if (depth == 0 and movetext[i].kind == Element::Kind::move) moves.push_back(i);
  }
  return moves;
}

std::size_t detail::fold_into_comment(std::vector<Element>& movetext, std::size_t first) {
  std::string text;
  std::size_t end = first;
  for (int depth = 0; end < movetext.size(); ++end) {
    Element& element = movetext[end];
    depth += depth_change(element);
    if (depth < 0) break;
    if (element.number and end > first) text.append(spelled(*element.number)).append(" ");
    text.append(text_or_bracket(element)).append(" ");
    element = {Element::Kind::comment, "", element.place};
  }
  if (end > first) movetext[first].text = std::move(text);
  return end;
}

}  // namespace chess_spec::traces
