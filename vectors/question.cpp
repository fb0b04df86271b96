#include "chess_spec/vectors/question.hpp"

#include <gsl/assert>

#include <cstddef>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explanation.hpp"

namespace chess_spec::detail::vectors {
namespace {

/// Whether a pawn stands ready to capture en passant, but the dialect's FEN does not show it.
bool hides_en_passant(const Dialect& dialect, const Game& game) {
  const auto is_ready = [&](Piece pawn) { return not BM{dialect.rules}.en_passant(game.board, pawn).empty(); };
  return dialect.set_up_of(game).en_passant == nil and
         exists(game.board.board_state, type_is(PieceType::pawn) and color_is(game.turn) and is_ready);
}

/// The indices of the positions whose pieces stand as in the last one, that one first. Five with the same player to
/// move settle every repetition, so the list ends there.
std::vector<std::size_t> look_alikes(std::span<const Game> positions) {
  std::vector<std::size_t> indices;
  int with_same_player = 0;
  for (std::size_t i = positions.size(); i-- > 0 and with_same_player < 5;) {
    if (positions[i].board.board_state != positions.back().board.board_state) continue;
    indices.push_back(i);
    if (positions[i].turn == positions.back().turn) ++with_same_player;
  }
  return indices;
}

/// The index of the position from which the question must start.
std::size_t first_needed(const Dialect& dialect, std::span<const Game> positions) {
  const std::size_t last = positions.size() - 1;
  if (last == 0) return 0;
  std::vector<std::size_t> alike = look_alikes(positions);
  // A claim that the last move has let lapse is a near repetition too.
  if (alike.size() < 3 and Draws{dialect.rules}.has_appeared(positions[last - 1], 3))
    alike = look_alikes(positions.first(last));
  if (alike.size() < 3) return hides_en_passant(dialect, positions[last]) ? last - 1 : last;
  // A capture or a pawn's move that led to the first of them is kept too. A double step decides whether that one counts
  // (FIDE 9.2.3.1), and programs forget their earlier positions at such a move.
  const std::size_t first = alike.back();
  return first > 0 and positions[first].scoresheet.halfmove_clock == 0 ? first - 1 : first;
}

}  // namespace

SetUp Dialect::set_up_of(const Game& game) const {
  SetUp set_up = SetUps::set_up_in(rules.variant(), game);
  if (set_up.en_passant and en_passant == EnPassant::legal and
      Draws{rules}.en_passant_captures(game.board, game.turn).empty())
    set_up.en_passant = nil;
  return set_up;
}

Question read_game(Rules rules, const Game& start, const std::vector<std::string>& moves) {
  traces::play_moves(rules, start, moves);  // If a move is refused, this throws with its number.
  Question game{SetUps::set_up_in(rules.variant(), start), {}};
  Game position = start;
  for (const std::string& text : moves) {
    const auto played = std::get<traces::Played>(traces::attempt(rules, position, text));
    game.moves.push_back(played.move);
    position = played.game;
  }
  return game;
}

Question question_about(const Dialect& dialect, const properties::RandomGame& game) {
  const std::vector<Game> positions = properties::positions_of(dialect.rules, game);
  Expects(positions.size() == game.moves.size() + 1);
  const std::size_t first = first_needed(dialect, positions);
  const auto played = std::span{game.moves}.subspan(first);
  return {dialect.set_up_of(positions[first]), {played.begin(), played.end()}};
}

}  // namespace chess_spec::detail::vectors
