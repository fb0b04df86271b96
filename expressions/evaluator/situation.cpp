#include "chess_spec/expressions/evaluator/situation.hpp"

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/values/typed_values.hpp"
#include "chess_spec/expressions/values/value.hpp"
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/patterns.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::expressions {
namespace {

Game game_with(const BoardState& pieces, Rules rules, const Game& game) {
  const contracts::Checking checking{contracts::detail::unaudited_level()};
  for (const Piece from : filter(game.board.board_state - pieces, color_is(game.turn))) {
    for (const Piece to_ : filter(pieces - game.board.board_state, color_is(game.turn))) {
      if (from.square == to_.square or not Play{rules}.is_legal(game, {from, to_})) continue;
      Game next = Play{rules}.after(game, {from, to_});
      if (next.board.board_state == pieces) return next;
    }
  }
  if (rules.plays_chess960()) {
    // A castling's Move does not end where its king does.
    for (const Piece king : filter(game.board.board_state, type_is(PieceType::king) and color_is(game.turn))) {
      for (const Move& mov : Chess960::possible_castlings(game.board, king)) {
        if (pieces == Chess960::castled(game.board.board_state, Chess960::castling_of(mov)))
          return Play{rules}.after(game, mov);
      }
    }
  }
  return {{pieces, game.board.history}, game.turn, game.scoresheet};
}

}  // namespace

Value value_of(PositionName name, const Situation& situation) {
  if (name == PositionName::mov) return to_value(situation.mov.value());
  if (situation.game == nullptr) throw NeedsTheGame{};
  const Game& game = *situation.game;
  switch (name) {
    case PositionName::board: return to_value(game.board);
    case PositionName::state: return to_value(game.board.board_state);
    case PositionName::obstacles: return to_value(image(game.board.board_state, obstacle_of));
    case PositionName::history: return to_value(game.board.history);
    case PositionName::scoresheet: return to_value(game.scoresheet);
    case PositionName::turn: return to_value(game.turn);
    case PositionName::next: return to_value(Play{situation.rules}.after(game, situation.mov.value()));
    default: return to_value(game);
  }
}

Value with_set(PositionName name, const Value& changed, const Situation& situation) {
  if (name == PositionName::state or name == PositionName::obstacles) return changed;
  const contracts::Observing unobserved{nullptr};
  const Game game = game_with(from_value<BoardState>(changed), situation.rules, *situation.game);
  return name == PositionName::game ? to_value(game) : to_value(game.board);
}

}  // namespace chess_spec::detail::expressions
