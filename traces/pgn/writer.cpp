#include "chess_spec/traces/pgn/writer.hpp"

#include <fmt/format.h>

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/detail/export_order.hpp"
#include "chess_spec/traces/pgn/detail/move_numbers.hpp"
#include "chess_spec/traces/pgn/detail/paragraph.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/variant_tag.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces {
namespace {

/// The game's tags by name. A name that the standard does not allow is changed, and numbered if it then clashes.
std::map<std::string, std::string> exportable_tags(const PgnGame& game) {
  std::map<std::string, std::string> tags;
  for (const Tag& tag : game.tags) tags[tag.name] = tag.value;
  int clashes = 0;
  for (const Tag& tag : game.tags) {
    std::string name = detail::exportable_tag_name(tag.name);
    if (name == tag.name) continue;
    while (tags.contains(name)) {
      ++clashes;
      name += fmt::format("_{}", clashes);
    }
    tags[name] = tag.value;
    tags.erase(tag.name);
  }
  return tags;
}

std::string tag_line(const std::string& name, const std::string& value) {
  const std::string safe = support::printable(support::replaced(value, "\t", " "));
  const std::string escaped = support::replaced(support::replaced(safe, "\\", "\\\\"), "\"", "\\\"");
  return fmt::format("[{} \"{}\"]\n", name, escaped);
}

std::string tag_section(const PgnGame& game, const Game& start, const std::string& result) {
  std::map<std::string, std::string> tags = exportable_tags(game);
  tags["Result"] = result;
  tags.try_emplace("Date", "????.??.??");
  if (const Tag* fen = game.tag("FEN"); fen != nullptr and not support::trimmed(fen->value).empty()) {
    tags["FEN"] = to_fen(detail::tagged_variant(game).value_or(Variant::standard), start);
    tags["SetUp"] = "1";
  } else {
    tags.erase("FEN");
    if (tags.contains("SetUp")) tags["SetUp"] = "0";
  }
  // The Seven Tag Roster comes first (PGN 8.1.1), and then the rest in ASCII order.
  std::string text;
  for (const char* name : {"Event", "Site", "Date", "Round", "White", "Black", "Result"}) {
    const auto tag = tags.extract(name);
    text += tag_line(name, tag ? tag.mapped() : "?");
  }
  for (const auto& [name, value] : tags) text += tag_line(name, value);
  return text;
}

/// A stated result as the remark quotes it, or "" if it says nothing that the written `result` does not.
std::string differing_result(std::string_view stated, const std::string& result) {
  const auto meaning = detail::meaning_of_result(stated);
  if (stated.empty() or stated == "?" or stated == "*" or meaning == detail::ResultMeaning{result}) return "";
  std::string text{stated};
  if (meaning and meaning->forfeit) text += " (forfeit)";
  if (meaning and meaning->penalty) text += " (penalty)";
  return text;
}

/// What the game's Result tag and marker said that `result` does not, or "".
std::string remark_on_result(const PgnGame& game, const std::string& result) {
  const Tag* tag = game.tag("Result");
  const std::string by_tag = tag == nullptr ? "" : differing_result(support::trimmed(tag->value), result);
  const std::string by_marker = differing_result(game.forfeit.empty() ? game.result : game.forfeit, result);
  std::vector<std::string> others;
  if (not by_tag.empty()) others.push_back(by_tag);
  if (not by_marker.empty() and by_marker != by_tag) others.push_back(by_marker);
  return others.empty() ? "" : "The result was given as " + support::listed(others);
}

std::string movetext_section(const PgnGame& game, const Game& start, const std::string& result) {
  detail::Paragraph paragraph;
  std::vector<int> plies{detail::first_ply(start)};  // the next ply of the main line, and of each open variation
  bool after_move = false;
  for (const detail::PlacedElement& entry : detail::in_export_order(game.movetext)) {
    const Element* element = entry.element;
    switch (element->kind) {
      case Element::Kind::move: {
        const MoveNumber number = detail::number_of_ply(plies.back());
        ++plies.back();
        if (not number.for_black or not after_move) paragraph.add(detail::spelled(number));
        paragraph.add(element->text);
        break;
      }
      case Element::Kind::comment: paragraph.add_comment(element->text); break;
      // A NAG that follows no move is not valid in export format, so it is kept as a comment.
      case Element::Kind::nag: paragraph.add(entry.annotates ? element->text : '{' + element->text + '}'); break;
      case Element::Kind::open:
        paragraph.prefix_next("(");
        plies.push_back(plies.back() - 1);
        break;
      case Element::Kind::close:
        paragraph.suffix_last(")");
        plies.pop_back();
        break;
    }
    after_move = element->kind == Element::Kind::move;
  }
  if (const std::string remark = remark_on_result(game, result); not remark.empty()) paragraph.add_comment(remark);
  paragraph.add(result);
  return paragraph.finish();
}

}  // namespace

std::string detail::result_to_write(const PgnGame& game) {
  const auto tagged = tagged_result(game);
  if (tagged and tagged->standard != "*") return std::string{tagged->standard};
  return game.result.empty() ? "*" : game.result;
}

std::string detail::to_pgn_with_result(const PgnGame& game, const Game& start, const std::string& result) {
  return fmt::format("{}\n{}\n", tag_section(game, start, result), movetext_section(game, start, result));
}

std::string to_pgn(const PgnGame& game, const Game& start) {
  return detail::to_pgn_with_result(game, start, detail::result_to_write(game));
}

}  // namespace chess_spec::traces
