#include "chess_spec/crosscheck/original/comparison/description.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstddef>
#include <exception>
#include <functional>
#include <iterator>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/crosscheck/original/comparison.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::crosscheck {
namespace {

using traces::name_of;

/// The first of the terms that is a T. Any of them may break an invariant.
template <class T>
std::optional<T> first_of(const std::vector<Term>& terms) {
  for (const Term& term : terms) {
    try {
      return catalogue::as<T>(catalogue::value_of(term));
    } catch (const std::exception&) { continue; }
  }
  return nil;
}

/// What a call's arguments and the element in dispute amount to in chess.
struct Setting {
  Setting(const Question& asked, const std::vector<Term>& disputed) {
    const auto arguments = seq_image(asked.arguments, read_term);
    game = first_of<Game>(arguments);
    board = game ? game->board : first_of<Board>(arguments);
    if (const auto state = first_of<BoardState>(arguments)) board = Board{*state, {}};
    const auto piece = first_of<Piece>(arguments);
    pieces = board ? Set<Piece>{board->board_state} : piece ? Set{*piece} : Set<Piece>{};
    for (const Obstacle obstacle : first_of<ObstacleSet>(arguments).value_or(ObstacleSet{})) {
      if (traces::piece_on(pieces, obstacle.square)) continue;
      pieces = pieces | Set{Piece{PieceType::pawn, obstacle.square, obstacle.color}};
      has_obstacles = true;
    }
    move = first_of<Move>(disputed);
    if (move) {
      element = fmt::format("the move of {} to {}", name_of(move->from), name_of(move->to_.square));
      if (move->to_.type != move->from.type) element += " as a " + name_of(move->to_.type);
    } else if (const auto square = first_of<Coordinate>(disputed)) {
      element = "the square " + name_of(*square) + (piece ? " for " + name_of(*piece) : "");
      squares = {*square};
    } else if (const auto other = first_of<Piece>(disputed)) {
      element = name_of(*other);
      squares = {other->square};
    } else if (not disputed.empty()) {
      element = short_text(disputed[0]);
    }
    if (move == nil) move = first_of<Move>(arguments);
    if (move) squares.insert(squares.end(), {move->from.square, move->to_.square});
    if (piece) squares.push_back(piece->square);
  }

  std::optional<Game> game;
  std::optional<Board> board;
  Set<Piece> pieces;
  bool has_obstacles = false;
  std::string element;
  std::optional<Move> move;
  std::vector<Coordinate> squares;
};

/// As much of the answer as fits a line, from a little before it departs from the other.
std::string near_difference(const std::string& answer, const std::string& other) {
  const std::size_t room = traces::detail::screen_columns - 20;
  if (std::max(answer.size(), other.size()) <= room) return answer;
  const auto same = static_cast<std::size_t>(
      std::mismatch(answer.begin(), answer.end(), other.begin(), other.end()).first - answer.begin());
  const std::size_t start = same < room / 2 ? 0 : same - room / 3;
  return (start > 0 ? "..." : "") + answer.substr(start, room) + (start + room < answer.size() ? "..." : "");
}

std::string what_it_does(const std::string& answer) {
  return is_failure(answer) ? "fail" : answer.size() <= 24 ? "give " + answer : "give a result";
}

}  // namespace

std::string describe(const Disagreement& found, const std::string& place, traces::Style style) {
  const auto& [asked, yours, expected] = found;
  const auto [extra, missing] = set_difference(found);
  Setting setting{asked, extra.parts.empty() ? missing.parts : extra.parts};
  const bool is_log = subject_of(asked.function) == runner;
  std::string sentence = "In your model, ";
  sentence += asked.function == ply_question ? "playing a move" : is_log ? runner : asked.function;
  if (not setting.element.empty()) {
    sentence += extra.parts.empty() ? " leaves " + setting.element + " out of its result."
                                    : " has " + setting.element + " in its result, and should not.";
  } else if (what_it_does(yours) == what_it_does(expected)) {
    sentence += is_failure(yours) ? " fails for the wrong reason." : " gives a wrong result.";
  } else {
    sentence += fmt::format(" should {} here, and not {}.", what_it_does(expected), what_it_does(yours));
  }
  if (setting.move and setting.board and Laws::one_king_a_side(setting.board->board_state)) {
    const Game game = setting.game.value_or(Game{*setting.board, setting.move->from.color});
    try {
      sentence += fmt::format(" By the Laws, {} {}.", show_short(*setting.move),
                              traces::detail::by_the_laws(game, *setting.move));
      for (const Coordinate& square : traces::rule_on(game, *setting.move).squares) setting.squares.push_back(square);
    } catch (const contracts::Violation&) {
      // The arguments need not be chess.
    }
  }
  const auto line = [](const std::string& text, std::size_t indent) {
    return traces::wrapped(support::printable(text), indent);
  };
  std::string text = line(sentence, 2) + '\n';
  if (not setting.pieces.empty()) {
    text +=
        setting.game ? diagram(*setting.game, setting.squares, style) : diagram(setting.pieces, setting.squares, style);
    text += setting.has_obstacles ? "  Obstacles are drawn as pawns.\n\n" : "\n";
  }
  text += line("  " + call_text(asked), 6);
  text += line("    your model: " + near_difference(yours, expected), 16);
  text += line("    expected:   " + near_difference(expected, yours), 16);
  if (not extra.parts.empty()) text += line("    extra:      " + near_difference(short_text(extra), ""), 16);
  if (not missing.parts.empty()) text += line("    missing:    " + near_difference(short_text(missing), ""), 16);
  if (not place.empty()) text += line("  at " + place, 5);
  text += "  To repeat it in VDMJ, where the function must be public:\n    print " +
          support::printable(expression_of(asked)) + '\n';
  return is_log ? text + line(fmt::format("  with {} holding {}", log_input, asked.arguments[0]), 4) : text;
}

}  // namespace chess_spec::crosscheck
