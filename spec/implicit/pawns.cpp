// Part of fide.hpp. Article 3.7: the pawn.

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec::FIDE {

/// 3.7.1: to the square immediately in front of it, on the same file.
bool is_single_step(Piece p, Coordinate c) { return c.x == p.square.x and ranks_ahead(p, c) == 1; }

/// 3.7.2: on its first move, two squares along the same file.
bool is_double_step(Piece p, Coordinate c) {
  return c.x == p.square.x and ranks_ahead(p, c) == 2 and own_rank(p.color, p.square) == 2;
}

/// 3.7.3: diagonally in front of it, on an adjacent file.
bool is_diagonal_step(Piece p, Coordinate c) { return files_apart(p.square, c) == 1 and ranks_ahead(p, c) == 1; }

/// 3.7.1: ahead if that square is unoccupied. 3.7.3: diagonally onto an opponent's piece.
static bool may_step(const ObstacleSet& os, Piece p, Coordinate c) {
  return (is_single_step(p, c) and not exists(os, square_is(c))) or
         (is_diagonal_step(p, c) and exists(os, square_is(c) and color_is(opponent(p.color))));
}

/// 3.7.2: provided that both squares are unoccupied.
static bool may_advance_two(const Set<Piece>& pieces, Piece p, Coordinate c) {
  return is_double_step(p, c) and pieces_on(pieces, c).empty() and pieces_between(pieces, p.square, c).empty();
}

/// 3.7.3.1: the opponent's pawn, if any, that stands on the same rank and the adjacent file, past the square c.
Set<Piece> pawn_passed(const Set<Piece>& pieces, Piece p, Coordinate c) {
  if (not is_diagonal_step(p, c) or own_rank(p.color, p.square) != 5) return {};
  return filter(pieces, type_is(PieceType::pawn) and color_is(opponent(p.color)) and square_is({c.x, p.square.y}));
}

/// 3.7.3.2: the capture is legal only on the move that follows the advance.
bool has_just_advanced_two(const Board& board, Piece pawn) {
  if (board.history.empty()) return false;
  const Move& last = hd(board.history);
  return last.from.type == PieceType::pawn and last.to_ == pawn and is_double_step(last.from, pawn.square);
}

/// PGN 16.1.3.4: the square, if any, that an opponent's pawn has just crossed, whether or not it can be captured.
Set<Coordinate> just_crossed(const Board& board, Color turn) {
  if (board.history.empty()) return {};
  const Move& last = hd(board.history);
  if (last.to_.color == turn or last.to_.type != PieceType::pawn or not has_just_advanced_two(board, last.to_))
    return {};
  return squares_between(last.from.square, last.to_.square);
}

bool may_take_en_passant(const Board& board, Piece p, Coordinate c) {
  return exists(pawn_passed(board.board_state, p, c),
                [&](Piece passed) { return has_just_advanced_two(board, passed); });
}

bool pawn_may_reach(const Board& board, Piece p, Coordinate c) {
  return may_step(image(board.board_state, obstacle_of), p, c) or may_advance_two(board.board_state, p, c) or
         may_take_en_passant(board, p, c);
}

/// 3.7.3.3: on the rank furthest from its start, a pawn must be exchanged.
bool must_promote(Piece p, Coordinate c) { return p.type == PieceType::pawn and own_rank(p.color, c) == 8; }

/// 3.7.3.3: a pawn is exchanged for a queen, rook, bishop or knight. No other move changes its piece.
Set<PieceType> may_become(Piece p, Coordinate c) {
  using enum PieceType;
  return must_promote(p, c) ? Set{queen, rook, bishop, knight} : Set{p.type};
}

/// A move for each of the squares, and for each piece that p may be when it arrives.
Set<Move> moves_to(Piece p, const Set<Coordinate>& targets) {
  return dunion(targets, [&](Coordinate c) {
    return image(may_become(p, c), [&](PieceType type) { return Move{p, Piece{type, c, p.color}}; });
  });
}

/// A Board can hold any history. The Laws speak only of one whose last move, if a pawn went two ranks ahead, was a
/// double step that can be seen on the board.
bool last_move_fits(const Board& board) {
  DEFINE(last_move_fits, board) {
    if (board.history.empty()) return true;
    const Move& last = hd(board.history);
    if (last.from.type != PieceType::pawn or ranks_ahead(last.from, last.to_.square) != 2) return true;
    return last.to_.type == PieceType::pawn and is_double_step(last.from, last.to_.square) and
           board.board_state.contains(last.to_) and
           pieces_between(board.board_state, last.from.square, last.to_.square).empty();
  };
}

bool post_pawn_move_pattern(Piece p, const ObstacleSet& os, const Set<Coordinate>& result) {
  DEFINE(post_pawn_move_pattern, p, os, result) {
    const auto targets = filter(squares_in_shape(p), [&](Coordinate c) { return may_step(os, p, c); });
    return EXACTLY("FIDE 3.7.1, 3.7.3", "a pawn steps ahead onto an empty square, or diagonally onto an opponent",
                   result, targets);
  };
}

bool post_pawn_move_two(const BoardState& board_state, Piece piece, const Set<Move>& result) {
  DEFINE(post_pawn_move_two, board_state, piece, result) {
    const auto targets =
        filter(squares_in_shape(piece), [&](Coordinate c) { return may_advance_two(board_state, piece, c); });
    return EXACTLY("FIDE 3.7.2", "a pawn's first move may be two squares, if both are unoccupied", result,
                   moves_to(piece, targets));
  };
}

bool post_en_passant(const Board& board, Piece piece, const Set<Move>& result) {
  DEFINE(post_en_passant, board, piece, result) {
    const auto targets =
        filter(squares_in_shape(piece), [&](Coordinate c) { return may_take_en_passant(board, piece, c); });
    return not last_move_fits(board) or
           EXACTLY("FIDE 3.7.3.1", "a pawn may take an opponent's pawn that has just advanced two squares beside it",
                   result, moves_to(piece, targets));
  };
}

bool post_pawn_promotion(const BoardState& board_state, Piece pawn, const Set<Move>& result) {
  DEFINE(post_pawn_promotion, board_state, pawn, result) {
    const auto targets = filter(squares_in_shape(pawn), [&](Coordinate c) {
      return must_promote(pawn, c) and may_step(image(board_state, obstacle_of), pawn, c);
    });
    return EXACTLY("FIDE 3.7.3.3", "a pawn that reaches the last rank becomes a queen, rook, bishop or knight", result,
                   moves_to(pawn, targets));
  };
}

}  // namespace chess_spec::FIDE
