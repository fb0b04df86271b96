#include "chess_spec/traces/pgn/writer.hpp"

#include <fmt/format.h>

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/detail/export_order.hpp"
#include "chess_spec/traces/pgn/detail/paragraph.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"
#include "chess_spec/traces/pgn/detail/tags.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces {
namespace {

std::string tag_section(const PgnGame& game, const Game& start, const std::string& result) {
  std::map<std::string, std::string> tags;
  for (const Tag& tag : game.tags) tags[tag.name] = tag.value;
  for (int clashes = 0; const Tag& tag : game.tags) {
    std::string name = detail::exportable_tag_name(tag.name);
    if (name == tag.name) continue;
    while (not tags.emplace(name, tag.value).second) name += fmt::format("_{}", ++clashes);
    tags.erase(tag.name);
  }
  tags["Result"] = result;
  tags.try_emplace("Date", "????.??.??");
  if (const Tag* fen = game.tag("FEN"); fen != nullptr and not support::trimmed(fen->value).empty()) {
    tags["FEN"] = to_fen(start);
    tags["SetUp"] = "1";
  } else {
    tags.erase("FEN");
    if (tags.contains("SetUp")) tags["SetUp"] = "0";
  }
  std::string text;
  const auto write = [&](const std::string& name, const std::string& value) {
    const std::string safe = support::printable(support::replaced(value, "\t", " "));
    text += fmt::format("[{} \"{}\"]\n", name, support::replaced(support::replaced(safe, "\\", "\\\\"), "\"", "\\\""));
  };
  for (const char* name : {"Event", "Site", "Date", "Round", "White", "Black", "Result"}) {
    const auto tag = tags.extract(name);
    write(name, tag ? tag.mapped() : "?");
  }
  for (const auto& [name, value] : tags) write(name, value);
  return text;
}

/// What the game's Result tag and marker said that `result` does not, or "".
std::string remark_on_result(const PgnGame& game, const std::string& result) {
  const Tag* tag = game.tag("Result");
  std::vector<std::string> others;
  for (const std::string_view stated : {tag == nullptr ? "" : support::trimmed(tag->value),
                                        std::string_view{game.forfeit.empty() ? game.result : game.forfeit}}) {
    const auto meaning = detail::meaning_of_result(stated);
    if (stated.empty() or stated == "?" or stated == "*" or meaning == detail::ResultMeaning{result}) continue;
    std::string other = std::string{stated} + (not meaning        ? ""
                                               : meaning->forfeit ? " (forfeit)"
                                               : meaning->penalty ? " (penalty)"
                                                                  : "");
    if (others.empty() or others[0] != other) others.push_back(std::move(other));
  }
  return others.empty() ? "" : "The result was given as " + support::listed(others);
}

std::string movetext_section(const PgnGame& game, const Game& start, const std::string& result) {
  detail::Paragraph paragraph;
  std::vector<int> plies{detail::first_ply(start)};
  bool after_move = false;
  for (const detail::Placed& entry : detail::in_export_order(game.movetext)) {
    const Element* element = entry.element;
    switch (element->kind) {
      case Element::Kind::move: {
        const int ply = plies.back()++;
        if (ply % 2 == 0 or not after_move) paragraph.add(detail::spelled({ply / 2, ply % 2 == 1}));
        paragraph.add(element->text);
        break;
      }
      case Element::Kind::comment: detail::add_comment(paragraph, element->text); break;
      // A NAG that follows no move is not valid in export format, so it is kept as a comment.
      case Element::Kind::nag: paragraph.add(entry.annotates ? element->text : '{' + element->text + '}'); break;
      case Element::Kind::open:
        paragraph.open("(");
        plies.push_back(plies.back() - 1);
        break;
      case Element::Kind::close:
        paragraph.close(")");
        plies.pop_back();
        break;
    }
    after_move = element->kind == Element::Kind::move;
  }
  if (const std::string remark = remark_on_result(game, result); not remark.empty())
    detail::add_comment(paragraph, remark);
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
