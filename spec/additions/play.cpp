#include "chess_spec/spec/additions/play.hpp"

#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

/// The possible moves of all the mover's pieces.
Set<Move> Play::legal_moves(const Game& game) const {
  DEFINE(legal_moves, game) {
    return dunion(filter(game.board.board_state, color_is(game.turn)),
                  [&](Piece p) { return BM{rules_}.possible_moves(game.board, p); });
  }
  AUDIT(FIDE::Under{rules_}.post_legal_moves);
}

/// Whether the move is among legal_moves. Any move may be asked about.
bool Play::is_legal(const Game& game, const Move& mov) const {
  DEFINE(is_legal, game, mov) {
    return mov.from.color == game.turn and game.board.board_state.contains(mov.from) and
           BM{rules_}.possible_moves(game.board, mov.from).contains(mov);
  }
  AUDIT(FIDE::Under{rules_}.post_is_legal);
}

/// Whether the player to move has a legal move.
bool Play::can_move(const Game& game) const {
  DEFINE(can_move, game) {
    const auto has_move = [&](Piece p) { return not BM{rules_}.possible_moves(game.board, p).empty(); };
    return exists(game.board.board_state, color_is(game.turn) and has_move);
  }
  AUDIT(FIDE::Under{rules_}.post_can_move);
}

/// The position after a move, without asking whether that ends the game. Unlike the published GM`move, this never
/// drops the move.
Game Play::after(const Game& game, const Move& mov) const {
  DEFINE(after, game, mov) {
    PRE(pre_after, game, mov);
    return Game{BM{rules_}.move(game.board, mov), PM::opposite_color(game.turn), Scoresheet::after(game, mov)};
  }
  AUDIT(FIDE::Under{rules_}.post_after);
}
bool Play::pre_after(const Game& game, const Move& mov) {
  DEFINE(pre_after, game, mov) { return LAW("FIDE 1.2", "it is the mover's turn", mov.from.color == game.turn); };
}

}  // namespace chess_spec
