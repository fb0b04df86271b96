#include "chess_spec/spec/additions/scoresheet.hpp"

#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

/// The scoresheet after a move. A capture or pawn move restarts the count (FIDE 9.3), and no position before it can
/// return.
Scoresheet Scoresheet::after(const Game& game, const Move& mov) {
  DEFINE(after, game, mov) {
    const Scoresheet& sheet = game.scoresheet;
    const Nat number = game.turn == Color::black ? sheet.fullmove_number + 1 : sheet.fullmove_number;
    if (mov.from.type == PieceType::pawn or Laws::captures(game.board.board_state, mov))
      return {0, number, {}, sheet.made_up, sheet.plies_after_draw};
    return {sheet.halfmove_clock + 1, number, cons(game.board, sheet.earlier), sheet.made_up, sheet.plies_after_draw};
  }
  UNLISTED();
}

}  // namespace chess_spec
