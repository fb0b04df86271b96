#include "chess_spec/spec/additions/laws.hpp"

#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

/// Where the piece could capture, pinned or not (FIDE 3.1.3).
Set<Coordinate> Laws::attacked_squares(const BoardState& board_state, Piece piece) {
  DEFINE(attacked_squares, board_state, piece) {
    if (piece.type != PieceType::pawn) return PM::type_based_moves(piece, PM::pieces_to_obstacles(board_state));
    const int y = piece.square.y + PM::get_pawn_direction(piece);
    return without_nil({PM::coordinate_factory(piece.square.x - 1, y), PM::coordinate_factory(piece.square.x + 1, y)});
  };
}

/// The pieces of one colour that attack a square which is empty or the other colour's.
Set<Piece> Laws::attackers(const BoardState& board_state, Coordinate square, Color color) {
  DEFINE(attackers, board_state, square, color) {
    const auto attacks = [&](Piece p) { return attacked_squares(board_state, p).contains(square); };
    return filter(board_state, color_is(color) and attacks);
  }
  AUDIT(FIDE::post_attackers);
}

/// Where a move captures, if it does: on its target, or beside the pawn en passant (FIDE 3.7.3.1).
Coordinate Laws::capture_square(const BoardState& board_state, const Move& mov) {
  DEFINE(capture_square, board_state, mov) {
    const bool en_passant = mov.from.type == PieceType::pawn and mov.from.square.x != mov.to_.square.x and
                            not exists(board_state, square_is(mov.to_.square));
    return en_passant ? Coordinate{mov.to_.square.x, mov.from.square.y} : mov.to_.square;
  }
  UNLISTED();
}

/// Whether a possible move takes a piece (FIDE 3.1.1). A king's move onto its own rook is a castling of Chess960.
bool Laws::captures(const BoardState& board_state, const Move& mov) {
  DEFINE(captures, board_state, mov) {
    return exists(board_state, square_is(capture_square(board_state, mov))) and
           not(mov.from.type == PieceType::king and Chess960::is_onto_own_rook(board_state, mov));
  };
}

/// The rank on which a side's king starts (FIDE 2.3).
int Laws::home_rank(Color color) {
  DEFINE(home_rank, color) { return color == Color::white ? 1 : 8; }
  UNLISTED();
}

/// Whether this is a king or rook on an original square (FIDE 2.3).
bool Laws::at_home(Piece piece) {
  DEFINE(at_home, piece) {
    return piece.square.y == home_rank(piece.color) and
           ((piece.type == PieceType::king and piece.square.x == 5) or
            (piece.type == PieceType::rook and (piece.square.x == 1 or piece.square.x == 8)));
  };
}

/// The king goes two squares along the rank from its original square (FIDE 3.8.2).
bool Laws::is_castling_step(const Move& mov) {
  DEFINE(is_castling_step, mov) {
    return mov.from.type == PieceType::king and at_home(mov.from) and mov.to_.square.y == mov.from.square.y and
           (mov.to_.square.x == 3 or mov.to_.square.x == 7);
  };
}

/// The rooks with which a king may still castle in ordinary chess, now or later (FIDE 3.8.2.1).
Set<Piece> Laws::castling_rights(const Board& board) {
  DEFINE(castling_rights, board) {
    const auto unmoved = [&](Piece p) { return at_home(p) and not BM::has_moved(p, board.history); };
    return dunion(filter(board.board_state, type_is(PieceType::king) and unmoved), [&](Piece king) {
      return filter(board.board_state, type_is(PieceType::rook) and color_is(king.color) and unmoved);
    });
  };
}

/// The same in either variant.
Set<Piece> Laws::castling_rights_in(Variant variant, const Board& board) {
  DEFINE(castling_rights_in, variant, board) {
    return variant == Variant::chess960 ? Chess960::rooks_with_a_right(board) : castling_rights(board);
  }
  UNLISTED();
}

/// Each side has one king, which is never captured (FIDE 1.4.1, 2.2).
bool Laws::one_king_a_side(const BoardState& board_state) {
  DEFINE(one_king_a_side, board_state) {
    return forall(PM::colors(),
                  [&](Color c) { return exists1(board_state, type_is(PieceType::king) and color_is(c)); });
  };
}

/// A pawn cannot go back, and is promoted on the last rank (FIDE 3.7.3.3).
bool Laws::no_pawn_on_an_end_rank(const BoardState& board_state) {
  DEFINE(no_pawn_on_an_end_rank, board_state) {
    static const auto end_ranks = dunion(range(1, 8), [](int x) { return Set{Coordinate{x, 1}, Coordinate{x, 8}}; });
    return not exists(board_state, type_is(PieceType::pawn) and square_in(end_ranks));
  };
}

/// A move captures one piece or none, and adds none (FIDE 3.1.1).
bool Laws::at_most_one_piece_leaves(const BoardState& before, const BoardState& after) {
  DEFINE(at_most_one_piece_leaves, before, after) {
    const int gone = card(before - after) - card(after - before);
    return gone == 0 or gone == 1;
  };
}

/// A move leaves the past as it was. It adds one entry, or two for an ordinary castling.
bool Laws::is_tail_of(const History& before, const History& after) {
  DEFINE(is_tail_of, before, after) {
    return (len(after) >= 1 and tl(after) == before) or (len(after) >= 2 and tl(tl(after)) == before);
  };
}

}  // namespace chess_spec
