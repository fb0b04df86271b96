// Part of fide.hpp. Articles 3.9.2 and 3.10: which moves are legal.

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec::FIDE {

using contracts::shown;

/// Whether articles 3.1 to 3.8.1 let the piece go to a square that its kind of move leads to.
static bool may_reach(const Board& board, Piece p, Coordinate c) {
  if (p.type == PieceType::pawn) return pawn_may_reach(board, p, c);
  return pieces_between(board.board_state, p.square, c).empty() and
         not exists(board.board_state, square_is(c) and color_is(p.color));
}

/// 3.9.2: no move may expose the king of the same colour to check, or leave it in check. These pieces would give it.
Set<Piece> Under::checks_after(const Set<Piece>& pieces, const Move& mov) const {
  return checks_on(pieces_after(pieces, mov), mov.from.color);
}

/// The moves that articles 3.1 to 3.8 allow the piece, whether or not they leave its king in check.
Set<Move> Under::moves_within_reach(const Board& board, Piece p) const {
  return moves_to(p, filter(squares_in_shape(p), [&](Coordinate c) { return may_reach(board, p, c); })) |
         castlings(board, p);
}

/// 3.10.1: a move is legal when all the requirements of articles 3.1 to 3.9 are fulfilled.
Set<Move> Under::legal_moves(const Board& board, Piece p) const {
  DEFINE(legal_moves, board, p) {
    return filter(moves_within_reach(board, p),
                  [&](const Move& m) { return checks_after(board.board_state, m).empty(); });
  };
}

/// 1.2: the players move in turn.
Set<Move> Under::legal_moves(const Game& game) const {
  DEFINE(legal_moves, game) {
    return dunion(filter(game.board.board_state, color_is(game.turn)),
                  [&](Piece p) { return legal_moves(game.board, p); });
  };
}

bool Under::has_legal_move(const Game& game) const {
  DEFINE(has_legal_move, game) {
    const auto can_move = [&](Piece p) { return not legal_moves(game.board, p).empty(); };
    return exists(game.board.board_state, color_is(game.turn) and can_move);
  };
}

/// The model leaves an ordinary castling's safety to castling_legal, and likewise one of Chess960 that is blocked.
static bool is_left_to_castling_legal(Variant variant, const Set<Piece>& pieces, const Move& mov) {
  if (variant == Variant::standard) return is_castling(mov);
  return Guidelines::is_castling(pieces, mov) and
         not Guidelines::pieces_in_the_way(pieces, Guidelines::castling(mov.from, mov.to_.square)).empty();
}

bool Under::post_puts_in_check(const BoardState& board_state, const Move& mov, bool result) const {
  DEFINE(post_puts_in_check, board_state, mov, result) {
    const Set<Piece> checks = checks_after(board_state, mov);
    return is_left_to_castling_legal(variant_, board_state, mov) or
           LAW("FIDE 3.9.2", "a move leaves its king in check exactly when it is attacked afterwards",
               result != checks.empty()) or
           shown("move", mov, "result", result, "attacked afterwards by", checks);
  };
}

bool Under::post_possible_moves(const Board& board, Piece piece, const Set<Move>& result) const {
  DEFINE(post_possible_moves, board, piece, result) {
    return not last_move_fits(board) or
           EXACTLY("FIDE 3.10.1", "a piece's possible moves are its legal ones", result, legal_moves(board, piece));
  };
}

bool Under::post_legal_moves(const Game& game, const Set<Move>& result) const {
  DEFINE(post_legal_moves, game, result) {
    return not last_move_fits(game.board) or
           EXACTLY("FIDE 3.10.1", "these are the legal moves of the player to move", result, legal_moves(game));
  };
}

bool Under::post_is_legal(const Game& game, const Move& mov, bool result) const {
  DEFINE(post_is_legal, game, mov, result) {
    return not last_move_fits(game.board) or
           EXACTLY("FIDE 3.10.1", "a move is legal when it fulfils articles 3.1 to 3.9", result,
                   legal_moves(game).contains(mov));
  };
}

bool Under::post_can_move(const Game& game, bool result) const {
  DEFINE(post_can_move, game, result) {
    return not last_move_fits(game.board) or
           EXACTLY("FIDE 3.10.1", "a player can move when they have a legal move", result, has_legal_move(game));
  };
}

}  // namespace chess_spec::FIDE
