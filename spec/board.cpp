// VDM++ class BM, from Board.vdmpp: the types, making a move, and finding the possible ones.

#include "chess_spec/spec/board.hpp"

#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

/// BM`Move. A move keeps its colour and changes its square.
Move::Move(Piece from, Piece to_) : from{from}, to_{to_} { INVARIANT(BM::inv_Move, from, to_); }
bool BM::inv_Move(Piece from, Piece to_) {
  DEFINE(inv_Move, from, to_) {
    return SAYS("a move keeps its colour", from.color == to_.color) and
           SAYS("a move changes its square", from.square != to_.square);
  };
}

/// BM`BoardState. No two pieces share a square (FIDE 3.1).
BoardState::BoardState(const Set<Piece>& pieces) : pieces_{pieces} {
  if (pieces.empty()) detail::fail_type("set1", "a BoardState is empty");
  INVARIANT(BM::inv_BoardState, pieces);
}
bool BM::inv_BoardState(const Set<Piece>& b) {
  DEFINE(inv_BoardState, b) {
    const auto shares_square = [&](Piece p) { return card(filter(b, square_is(p.square))) > 1; };
    return LAW("FIDE 3.1", "no two pieces share a square", all_differ_in(b, square_of)) or
           contracts::shown("these do", filter(b, shares_square));
  };
}

/// BM`default_board. The initial position (FIDE 2.3).
Board BM::default_board() {
  DEFINE(default_board) {
    const auto pieces = [](PieceType type, const Set<int>& x_coords, int y, Color color) {
      return image(x_coords, [&](int x_coord) { return Piece{type, {x_coord, y}, color}; });
    };
    const BoardState board_state = dunion({
        pieces(PieceType::rook, {1, 8}, 1, Color::white),
        pieces(PieceType::rook, {1, 8}, 8, Color::black),
        pieces(PieceType::knight, {2, 7}, 1, Color::white),
        pieces(PieceType::knight, {2, 7}, 8, Color::black),
        pieces(PieceType::bishop, {3, 6}, 1, Color::white),
        pieces(PieceType::bishop, {3, 6}, 8, Color::black),
        pieces(PieceType::queen, {4}, 1, Color::white),
        pieces(PieceType::queen, {4}, 8, Color::black),
        pieces(PieceType::king, {5}, 1, Color::white),
        pieces(PieceType::king, {5}, 8, Color::black),
        pieces(PieceType::pawn, range(1, 8), 2, Color::white),
        pieces(PieceType::pawn, range(1, 8), 7, Color::black),
    });
    return Board{board_state, {}};
  }
  AUDIT(FIDE::post_default_board);
}

/// BM`move. Makes a possible move (FIDE 3.10.1). The board does not know whose turn it is.
Board BM::move(const Board& board, const Move& mov) const {
  DEFINE(move, board, mov) {
    PRE(pre_move, board, mov);
    const bool castles = mov.from.type == PieceType::king and iss_castling(board, mov);
    const bool takes_en_passant = mov.from.type == PieceType::pawn and iss_en_passant(board, mov);
    Board result = castles            ? move_castling(board, mov)
                   : takes_en_passant ? move_en_passant(board, mov)
                                      : move_other(board, mov);
    POST(post_move, board, mov, result);
    return result;
  }
  AUDIT(FIDE::Under{rules_}.post_move);
}
bool BM::pre_move(const Board& board, const Move& mov) const {
  DEFINE(pre_move, board, mov) {
    return LAW("FIDE 3.10.1", "the move is among possible_moves", possible_moves(board, mov.from).contains(mov)) and
           SAYS("the moving piece is on the board", board.board_state.contains(mov.from));
  };
}
bool BM::post_move(const Board& board, const Move& mov, const Board& result) const {
  DEFINE(post_move, board, mov, result) {
    return LAW("FIDE 8.1.1", "the history grows", len(board.history) < len(result.history)) and
           SAYS("the board changes", board.board_state != result.board_state) and
           (not rules_.adds_contracts() or
            (LAW("FIDE 3.1.1", "at most one piece leaves, and none is added",
                 Laws::at_most_one_piece_leaves(board.board_state, result.board_state)) and
             LAW("FIDE 8.1.1", "the earlier moves stay in the history",
                 Laws::is_tail_of(board.history, result.history)))) and
           (not rules_.adds_contract_of(Correction::en_passant_check) or
            LAW("FIDE 3.9.2", "the mover is not left in check", not in_check(result.board_state, mov.from.color)));
  };
}

/// BM`move_other. A piece on the target square is captured (FIDE 3.1.1).
Board BM::move_other(const Board& board, const Move& mov) const {
  DEFINE(move_other, board, mov) {
    PRE(pre_move_other, board, mov);
    const auto dead_piece = filter(board.board_state, square_is(mov.to_.square));
    const auto new_state = (board.board_state - (dead_piece | Set{mov.from})) | Set{mov.to_};
    Board result{new_state, cons(mov, board.history)};
    POST(post_move_other, board, mov, result);
    return result;
  }
  AUDIT(FIDE::Under{rules_}.post_move_other);
}
bool BM::pre_move_other(const Board& board, const Move& mov) const {
  DEFINE(pre_move_other, board, mov) { return pre_move(board, mov); };
}
bool BM::post_move_other(const Board& board, const Move& mov, const Board& result) const {
  DEFINE(post_move_other, board, mov, result) { return post_move(board, mov, result); };
}

/// BM`move_en_passant. The pawn that has just moved is captured (FIDE 3.7.3.1).
Board BM::move_en_passant(const Board& board, const Move& mov) const {
  DEFINE(move_en_passant, board, mov) {
    PRE(pre_move_en_passant, board, mov);
    const Piece dead_piece = hd(board.history).to_;
    const auto new_state =
        (board.board_state - Set{dead_piece, mov.from}) | Set{Piece{mov.from.type, mov.to_.square, mov.from.color}};
    return Board{new_state, cons(mov, board.history)};
  }
  AUDIT(FIDE::Under{rules_}.post_move);
}
bool BM::pre_move_en_passant(const Board& board, const Move& mov) const {
  DEFINE(pre_move_en_passant, board, mov) {
    return pre_iss_en_passant(board, mov) and
           LAW("FIDE 3.7.3.1", "the move captures en passant", iss_en_passant(board, mov));
  };
}

/// BM`move_castling. The rook lands on the square that the king crossed (FIDE 3.8.2).
Board BM::move_castling(const Board& board, const Move& mov) const {
  DEFINE(move_castling, board, mov) {
    PRE(pre_move_castling, board, mov);
    if (rules_.plays_chess960()) return Chess960::castle(board, mov);
    const int y = mov.to_.square.y;
    const bool king_side = mov.to_.square.x != 3;
    const int r_new_x = king_side ? 6 : 4;
    const int r_cur_x = king_side ? 8 : 1;
    const Piece rook = iota(board.board_state, square_is({r_cur_x, y}));
    const Move r_move = piece_coord_to_move(rook, {r_new_x, y});
    const auto after_king_state = (board.board_state - Set{mov.from}) | Set{mov.to_};
    const auto after_rook_state = (after_king_state - Set{r_move.from}) | Set{r_move.to_};
    return Board{after_rook_state, cons(r_move, cons(mov, board.history))};
  }
  AUDIT(FIDE::Under{rules_}.post_move);
}
bool BM::pre_move_castling(const Board& board, const Move& mov) const {
  DEFINE(pre_move_castling, board, mov) {
    return pre_castling_legal(board, mov) and LAW("FIDE 3.8.2", "the castling is legal", castling_legal(board, mov));
  };
}

/// BM`in_check. An opponent's piece reaches the king, pinned or not (FIDE 3.9.1).
bool BM::in_check(const BoardState& board_state, Color color) {
  DEFINE(in_check, board_state, color) {
    PRE(pre_in_check, board_state, color);
    const Color opposite_c = PM::opposite_color(color);
    Piece king = iota(board_state, type_is(PieceType::king) and color_is(color));
    auto reaches_king = [&](Piece p) {
      return PM::type_based_moves(p, PM::pieces_to_obstacles(board_state)).contains(king.square);
    };
    return exists(board_state, color_is(opposite_c) and reaches_king);
  }
  AUDIT(FIDE::post_in_check);
}
bool BM::pre_in_check(const BoardState& board_state, Color color) {
  DEFINE(pre_in_check, board_state, color) {
    return LAW("FIDE 2.2", "that side has a king", exists(board_state, type_is(PieceType::king) and color_is(color)));
  };
}

/// BM`puts_in_check. Tries the move, and looks at the mover's king (FIDE 3.9.2).
bool BM::puts_in_check(const BoardState& board_state, const Move& mov) const {
  DEFINE(puts_in_check, board_state, mov) {
    PRE(pre_puts_in_check, board_state, mov);
    if (rules_.plays_chess960() and Chess960::is_onto_own_rook(board_state, mov))
      return Chess960::ends_in_check(board_state, Chess960::castling_of(mov));
    const Coordinate dead_square =
        rules_.corrects(Correction::en_passant_check) ? Laws::capture_square(board_state, mov) : mov.to_.square;
    const auto dead_piece = filter(board_state, square_is(dead_square));
    const auto new_board =
        (board_state - (dead_piece | Set{mov.from})) | Set{Piece{mov.from.type, mov.to_.square, mov.from.color}};
    return in_check(new_board, mov.from.color);
  }
  AUDIT(FIDE::Under{rules_}.post_puts_in_check);
}
bool BM::pre_puts_in_check(const BoardState& board_state, const Move& mov) {
  DEFINE(pre_puts_in_check, board_state, mov) {
    return SAYS("the moving piece is on the board", board_state.contains(mov.from)) and
           pre_in_check(board_state, mov.from.color);
  };
}

/// BM`possible_moves. The ordinary and the special moves of a piece, less the forbidden ones (FIDE 3.10.1).
Set<Move> BM::possible_moves(const Board& board, Piece piece) const {
  DEFINE(possible_moves, board, piece) {
    PRE(pre_possible_moves, board, piece);
    const auto state_p_moves = stateful_possible_moves(board, piece);
    const auto state_imp_moves = stateful_impossible_moves(board, piece);
    const auto simple_moves = PM::type_based_moves(piece, PM::pieces_to_obstacles(board.board_state));
    const auto move_to = [&](Coordinate c) { return piece_coord_to_move(piece, c); };
    return (image(simple_moves, move_to) | state_p_moves) - state_imp_moves;
  }
  AUDIT(FIDE::Under{rules_}.post_possible_moves) REMEMBERED(rules_);
}
bool BM::pre_possible_moves(const Board& board, Piece piece) {
  DEFINE(pre_possible_moves, board, piece) {
    return SAYS("the piece is on the board", board.board_state.contains(piece));
  };
}

/// BM`stateful_impossible_moves. Those that leave the king in check (FIDE 3.9.2), and those that take a pawn to the
/// last rank as a pawn (FIDE 3.7.3.3).
Set<Move> BM::stateful_impossible_moves(const Board& board, Piece piece) const {
  DEFINE(stateful_impossible_moves, board, piece) {
    PRE(pre_stateful_impossible_moves, board, piece);
    const auto move_to = [&](Coordinate c) { return piece_coord_to_move(piece, c); };
    const auto moves = image(PM::type_based_moves(piece, PM::pieces_to_obstacles(board.board_state)), move_to) |
                       stateful_possible_moves(board, piece);
    auto moves_in_check = filter(moves, [&](const Move& m) { return puts_in_check(board.board_state, m); });
    if (piece.type != PieceType::pawn) return moves_in_check;
    const auto promote_coords =
        image(pawn_promotion(board.board_state, piece), [](const Move& m) { return m.to_.square; });
    return moves_in_check | image(promote_coords, move_to);
  };
}
bool BM::pre_stateful_impossible_moves(const Board& board, Piece piece) const {
  DEFINE(pre_stateful_impossible_moves, board, piece) {
    const auto move_to = [&](Coordinate c) { return piece_coord_to_move(piece, c); };
    const auto moves = image(PM::type_based_moves(piece, PM::pieces_to_obstacles(board.board_state)), move_to) |
                       stateful_possible_moves(board, piece);
    const auto can_be_tried = [&](const Move& mov) { return pre_puts_in_check(board.board_state, mov); };
    return FOR_ALL("each move can be tried for check, so the mover has a king", moves, can_be_tried);
  };
}

/// BM`stateful_possible_moves. The special moves of pawns and kings.
Set<Move> BM::stateful_possible_moves(const Board& board, Piece piece) const {
  DEFINE(stateful_possible_moves, board, piece) {
    switch (piece.type) {
      case PieceType::pawn:
        return dunion({
            pawn_move_two(board.board_state, piece),
            en_passant(board, piece),
            pawn_promotion(board.board_state, piece),
        });
      case PieceType::king: return castling_possible(board, piece);
      default: return {};
    }
  };
}

}  // namespace chess_spec
