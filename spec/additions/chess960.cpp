#include "chess_spec/spec/additions/chess960.hpp"

#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

/// Whether a king goes along its first rank onto a rook of its own. That is how a castling is written, legal or not.
bool Chess960::is_onto_own_rook(const BoardState& board_state, const Move& mov) {
  DEFINE(is_onto_own_rook, board_state, mov) {
    const int y = Laws::home_rank(mov.from.color);
    return mov.from.type == PieceType::king and mov.to_.type == PieceType::king and mov.from.square.y == y and
           mov.to_.square.y == y and board_state.contains(Piece{PieceType::rook, mov.to_.square, mov.from.color});
  }
  UNLISTED();
}

/// The castling that such a move stands for. The pieces end as in ordinary chess (FIDE II.3.2.6).
Castling Chess960::castling_of(const Move& mov) {
  DEFINE(castling_of, mov) {
    const int y = mov.from.square.y;
    const bool king_side = mov.to_.square.x > mov.from.square.x;
    return Castling{.king = mov.from,
                    .rook = Piece{PieceType::rook, mov.to_.square, mov.from.color},
                    .king_to = Coordinate{king_side ? 7 : 3, y},
                    .rook_to = Coordinate{king_side ? 6 : 4, y}};
  }
  UNLISTED();
}

/// The squares from a to b on one rank, both included.
Set<Coordinate> Chess960::path(Coordinate a, Coordinate b) {
  DEFINE(path, a, b) { return Set{a, b} | BM::coords_between(a, b); }
  UNLISTED();
}

/// Both pieces are lifted before either is put down, so they may swap, and either may stay (FIDE II.3.2.1 to II.3.2.4).
Set<Piece> Chess960::castled(const BoardState& board_state, const Castling& castling) {
  DEFINE(castled, board_state, castling) {
    const Color color = castling.king.color;
    return (board_state - Set{castling.king, castling.rook}) |
           Set{Piece{PieceType::king, castling.king_to, color}, Piece{PieceType::rook, castling.rook_to, color}};
  };
}

/// No third piece is on the king's path or on the rook's (FIDE II.3.2.7).
bool Chess960::has_room(const BoardState& board_state, const Castling& castling) {
  DEFINE(has_room, board_state, castling) {
    const auto kings_path = path(castling.king.square, castling.king_to);
    const auto rooks_path = path(castling.rook.square, castling.rook_to);
    return not exists(board_state - Set{castling.king, castling.rook}, square_in(kings_path | rooks_path));
  };
}

/// The king is attacked once the rook, which may have shielded it, has moved too (FIDE 3.9.2). A castling that has no
/// room cannot be tried.
bool Chess960::ends_in_check(const BoardState& board_state, const Castling& castling) {
  DEFINE(ends_in_check, board_state, castling) {
    const Color opposite_c = PM::opposite_color(castling.king.color);
    return has_room(board_state, castling) and
           not Laws::attackers(castled(board_state, castling), castling.king_to, opposite_c).empty();
  };
}

/// Whether the side's king has made any move. BM`has_moved would miss a castling, whose entry names the rook's square.
bool Chess960::king_has_moved(Color color, const History& history) {
  DEFINE(king_has_moved, color, history) {
    return exists(history, [&](const Move& m) { return m.from.type == PieceType::king and m.from.color == color; });
  };
}

/// Neither piece has moved (FIDE 3.8.2.1). A king starts between its rooks, and so in no corner (FIDE II.2.1).
bool Chess960::has_right(Piece king, Piece rook, const History& history) {
  DEFINE(has_right, king, rook, history) {
    const int y = Laws::home_rank(king.color);
    return king.square.y == y and rook.square.y == y and king.square.x != 1 and king.square.x != 8 and
           not king_has_moved(king.color, history) and not BM::has_moved(rook, history);
  };
}

/// The rooks with which a king may still castle, now or later.
Set<Piece> Chess960::rooks_with_a_right(const Board& board) {
  DEFINE(rooks_with_a_right, board) {
    return dunion(filter(board.board_state, type_is(PieceType::king)), [&](Piece king) {
      const auto is_partner = [&](Piece rook) { return has_right(king, rook, board.history); };
      return filter(board.board_state, type_is(PieceType::rook) and color_is(king.color) and is_partner);
    });
  }
  AUDIT(FIDE::post_rooks_with_a_right);
}

/// The castling has the right and the room, and no square of the king's path is attacked (FIDE 3.8.2.2).
bool Chess960::may_castle(const Board& board, const Move& mov) {
  DEFINE(may_castle, board, mov) {
    PRE(pre_may_castle, board, mov);
    if (not is_onto_own_rook(board.board_state, mov)) return false;
    const Castling castling = castling_of(mov);
    if (not has_right(castling.king, castling.rook, board.history)) return false;
    if (not has_room(board.board_state, castling)) return false;

    const Color opposite_c = PM::opposite_color(castling.king.color);
    const auto is_attacked = [&](Coordinate c) {
      return not Laws::attackers(board.board_state, c, opposite_c).empty();
    };
    if (exists(path(castling.king.square, castling.king_to), is_attacked)) return false;
    return not ends_in_check(board.board_state, castling);
  }
  AUDIT(FIDE::post_may_castle);
}
bool Chess960::pre_may_castle(const Board& board, const Move& mov) {
  DEFINE(pre_may_castle, board, mov) { return BM::pre_castling_legal(board, mov); };
}

/// The king's move onto each rook with which it may castle now.
Set<Move> Chess960::possible_castlings(const Board& board, Piece king) {
  DEFINE(possible_castlings, board, king) {
    const int y = Laws::home_rank(king.color);
    const auto on_first_rank = [&](Piece rook) { return rook.square.y == y and king.square.y == y; };
    const auto rooks = filter(board.board_state, type_is(PieceType::rook) and color_is(king.color) and on_first_rank);
    const auto moves = image(rooks, [&](Piece rook) { return BM::piece_coord_to_move(king, rook.square); });
    return filter(moves, [&](const Move& m) { return may_castle(board, m); });
  };
}

/// Makes a castling. It is one entry of the history, and that is a king's move even if the king stays.
Board Chess960::castle(const Board& board, const Move& mov) {
  DEFINE(castle, board, mov) {
    PRE(pre_castle, board, mov);
    Board result{castled(board.board_state, castling_of(mov)), cons(mov, board.history)};
    POST(post_castle, board, mov, result);
    return result;
  };
}
bool Chess960::pre_castle(const Board& board, const Move& mov) {
  DEFINE(pre_castle, board, mov) {
    return pre_may_castle(board, mov) and LAW("FIDE II.3.2", "the castling is legal", may_castle(board, mov));
  };
}
bool Chess960::post_castle(const Board& board, const Move& mov, const Board& result) {
  DEFINE(post_castle, board, mov, result) {
    return LAW("FIDE II.3.1", "a player who has castled has no right left",
               not exists(rooks_with_a_right(result), color_is(mov.from.color)));
  };
}

}  // namespace chess_spec
