// Part of fide.hpp. Articles 3.1 to 3.6, 3.8.1 and 3.9.1: how the pieces move and attack.

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec::FIDE {

using contracts::shown;

/// Whether the piece's kind of move leads to the square, whatever else is on the board. Castling is in castling.cpp.
bool has_shape(Piece p, Coordinate c) {
  const int files = files_apart(p.square, c);
  const int ranks = ranks_apart(p.square, c);
  if (c == p.square) return false;
  switch (p.type) {
    case PieceType::bishop: return files == ranks;                             // 3.2: along a diagonal
    case PieceType::rook: return files == 0 or ranks == 0;                     // 3.3: along the file or the rank
    case PieceType::queen: return files == ranks or files == 0 or ranks == 0;  // 3.4: along any of these
    case PieceType::knight: return files * ranks == 2;                         // 3.6: the nearest square on none
    case PieceType::king: return files <= 1 and ranks <= 1;                    // 3.8.1: an adjoining square
    case PieceType::pawn: return is_single_step(p, c) or is_double_step(p, c) or is_diagonal_step(p, c);  // 3.7
  }
  return false;
}

Set<Coordinate> squares_in_shape(Piece p) {
  static const detail::Table answer{
      +[](Piece p) { return filter(squares(), [&](Coordinate c) { return has_shape(p, c); }); }};
  return answer(p);
}

/// 3.1: not onto a piece of the same colour. 3.5: not over any piece; no square lies between a knight's two.
static Set<Coordinate> open_squares(Piece p, const ObstacleSet& os) {
  return filter(squares_in_shape(p), [&](Coordinate c) {
    return not exists(os, square_is(c) and color_is(p.color)) and
           not exists(os, square_in(squares_between(p.square, c)));
  });
}

/// 3.1.3: a piece attacks a square if it could capture there, even if it is pinned to its own king.
Set<Piece> attackers(const Set<Piece>& pieces, Coordinate c, Color color) {
  const auto attacks = [&](Piece p) {
    if (p.type == PieceType::pawn) return is_diagonal_step(p, c);
    return squares_in_shape(p).contains(c) and pieces_between(pieces, p.square, c).empty();
  };
  return filter(pieces, color_is(color) and attacks);
}

/// 3.9.1: a king is in check if one or more of the opponent's pieces attack it. These are those pieces.
Set<Piece> checks_on(const Set<Piece>& pieces, Color color) {
  DEFINE(checks_on, pieces, color) {
    return dunion(filter(pieces, type_is(PieceType::king) and color_is(color)),
                  [&](Piece king) { return attackers(pieces, king.square, opponent(color)); });
  };
}

bool post_bishop_move_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result) {
  DEFINE(post_bishop_move_pattern, p, os, result) {
    return EXACTLY("FIDE 3.2", "a bishop moves along a diagonal, over no piece and onto none of its own", result,
                   open_squares(p, os));
  };
}

bool post_rook_move_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result) {
  DEFINE(post_rook_move_pattern, p, os, result) {
    return EXACTLY("FIDE 3.3", "a rook moves along its file or rank, over no piece and onto none of its own", result,
                   open_squares(p, os));
  };
}

bool post_queen_move_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result) {
  DEFINE(post_queen_move_pattern, p, os, result) {
    return EXACTLY("FIDE 3.4", "a queen moves along any line, over no piece and onto none of its own", result,
                   open_squares(p, os));
  };
}

bool post_knight_move_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result) {
  DEFINE(post_knight_move_pattern, p, os, result) {
    return EXACTLY("FIDE 3.6", "a knight moves two squares one way and one across, onto no piece of its own", result,
                   open_squares(p, os));
  };
}

bool post_king_move_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result) {
  DEFINE(post_king_move_pattern, p, os, result) {
    return EXACTLY("FIDE 3.8.1", "a king moves to an adjoining square, onto no piece of its own", result,
                   open_squares(p, os));
  };
}

/// Nobody attacks a piece of their own, so the model is not asked about such a square.
bool post_attackers(const BoardState& board_state, Coordinate square, Color color, const Set<Piece>& result) {
  DEFINE(post_attackers, board_state, square, color, result) {
    return exists(board_state, square_is(square) and color_is(color)) or
           EXACTLY("FIDE 3.1.3", "a piece attacks the squares on which it could capture", result,
                   attackers(board_state, square, color));
  };
}

bool post_in_check(const BoardState& board_state, Color color, bool result) {
  DEFINE(post_in_check, board_state, color, result) {
    const Set<Piece> checks = checks_on(board_state, color);
    return LAW("FIDE 3.9.1", "a king is in check exactly when an opponent's piece attacks it",
               result != checks.empty()) or
           shown("result", result, "attacked by", checks);
  };
}

}  // namespace chess_spec::FIDE
