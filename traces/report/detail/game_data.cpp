#include "chess_spec/traces/report/detail/game_data.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/writer.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/report/detail/contract_data.hpp"
#include "chess_spec/traces/report/detail/step_data.hpp"
#include "chess_spec/traces/report/verdict_text.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The name by which movetext.js knows this kind of element.
const char* script_name_of(Element::Kind kind) {
  switch (kind) {
    case Element::Kind::move: return "move";
    case Element::Kind::comment: return "comment";
    case Element::Kind::nag: return "nag";
    case Element::Kind::open: return "open";
    case Element::Kind::close: break;
  }
  return "close";
}

/// The moves of a game, as movetext.js reads them.
struct MovesData {
  support::Json steps = support::Json::array();  ///< the start, and the position after each move
  support::Json movetext =
      support::Json::array();        ///< rows [kind, value], where a move's value is its index in `steps`
  std::vector<Place> places = {};    ///< where each of the `steps` is written. The start comes before every line
  std::size_t end_of_main_line = 0;  ///< an index in `steps`

  void add_step(support::Json step, Place place, bool in_variation) {
    if (not in_variation) end_of_main_line = steps.size();
    places.push_back(place);
    movetext.push_back(support::Json::array({script_name_of(Element::Kind::move), steps.size()}));
    steps.push_back(std::move(step));
  }
  /// An empty comment is left out.
  void add_text(Element::Kind kind, std::string_view text) {
    if (kind == Element::Kind::comment and support::trimmed(text).empty()) return;
    movetext.push_back(support::Json::array({script_name_of(kind), support::trimmed(text)}));
  }
};

/// Walks the movetext beside the steps of its replay, as far as it was played.
MovesData moves_data(Rules rules, const Game& start, const std::vector<Element>& movetext,
                     const std::vector<Step>& steps, std::size_t& spare_trees) {
  MovesData data;
  data.add_step(start_data(rules, start), {.line = 0}, /*in_variation=*/false);
  auto next_step = steps.begin();
  for (std::size_t i = 0; i < movetext.size(); ++i) {
    const Element& element = movetext[i];
    const bool has_step = next_step != steps.end() and next_step->element == i;
    std::string_view text = element.text;
    if (element.kind == Element::Kind::move) {
      if (not has_step) break;
      data.add_step(step_data(rules, *next_step), element.place, next_step->in_variation);
    } else {
      // The replay has made a comment of a variation from its refused move on. That move is taken out again.
      if (has_step and spare_trees > 0) {
        --spare_trees;
        data.add_step(step_data(rules, *next_step), element.place, next_step->in_variation);
        text.remove_prefix(next_step->san.size());
      }
      data.add_text(element.kind, text);
    }
    if (has_step) ++next_step;
  }
  return data;
}

/// A row [name, value] for each tag.
support::Json tags_data(const PgnGame& game) {
  support::Json rows = support::Json::array();
  for (const Tag& tag : game.tags) rows.push_back(support::Json::array({tag.name, tag.value}));
  return rows;
}

/// The index of the step that a warning leads to: its own move, or else the last one at or before its place. It is 0 if
/// the page has no such move.
std::size_t step_of(const Warning& warning, const Verdict& verdict, const MovesData& moves) {
  const bool is_past_refusal = verdict.error and verdict.error->ply and warning.line > verdict.error->place.line;
  if (is_past_refusal or moves.places.empty()) return 0;
  const bool has_column = warning.column > 0;
  // The result stands on the last line, and belongs to the main line even if a variation comes between them.
  if (not has_column and warning.line >= verdict.game.last_line) return moves.end_of_main_line;
  const auto is_not_later = [&](const Place& place) {
    return place.line < warning.line or
           (place.line == warning.line and (not has_column or place.column <= warning.column));
  };
  const auto later = std::partition_point(moves.places.begin() + 1, moves.places.end(), is_not_later);
  return static_cast<std::size_t>(std::distance(moves.places.begin(), later)) - 1;
}

/// The game's findings, or else its other warnings. One is `exact` if its `step` is the very move that it is about.
support::Json warnings_data(const Verdict& verdict, const MovesData& moves, bool findings) {
  support::Json list = support::Json::array();
  for (const Warning& warning : verdict.game.warnings) {
    if (warning.finding != findings) continue;
    support::Json entry{{"line", warning.line}, {"message", warning.message}};
    if (const std::size_t step = step_of(warning, verdict, moves); step > 0) {
      entry["step"] = step;
      entry["exact"] = moves.places[step].line == warning.line and moves.places[step].column == warning.column;
    }
    list.push_back(std::move(entry));
  }
  return list;
}

}  // namespace

support::Json game_data(Rules rules, const Verdict& verdict, const std::vector<Step>& steps, std::size_t& spare_trees) {
  const PgnGame& game = verdict.game;
  const auto& error = verdict.error;
  std::vector<std::string> title = title_parts(game);
  if (title.empty()) title.push_back(fmt::format("Game {}", game.number));
  MovesData moves = verdict.start
                        ? moves_data(rules.in(verdict.variant), *verdict.start, game.movetext, steps, spare_trees)
                        : MovesData{};
  support::Json data{{"title", title},
                     {"result", game.forfeit.empty() ? result_to_write(game) : game.forfeit},
                     {"findings", warnings_data(verdict, moves, /*findings=*/true)},
                     {"number", game.number},
                     {"file", game.file},
                     {"line", error ? error->place.line : game.line},
                     {"status", name_of(verdict.status)},
                     {"verdict", error ? error->message : outcome_of(verdict)},
                     {"notes", error ? error->notes : std::vector<std::string>{}},
                     {"tags", tags_data(game)},
                     {"warnings", warnings_data(verdict, moves, /*findings=*/false)}};
  data["steps"] = std::move(moves.steps);
  data["movetext"] = std::move(moves.movetext);
  // If the model failed outside any one move, no step has the clause.
  if (error and error->violation and error->ply == nil) data["clause"] = violation_data(*error->violation);
  return data;
}

}  // namespace chess_spec::traces::detail
