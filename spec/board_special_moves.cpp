// VDM++ class BM, from Board.vdmpp: the double step, promotion, en passant and castling.

#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

/// BM`pawn_move_two. Two squares ahead from the pawn's first rank (FIDE 3.7.2).
Set<Move> BM::pawn_move_two(const BoardState& board_state, Piece piece) const {
  DEFINE(pawn_move_two, board_state, piece) {
    PRE(pre_pawn_move_two, board_state, piece);
    constexpr Map initial_y{Maplet{Color::white, 2}, Maplet{Color::black, 7}};
    const PawnDirection dir = PM::get_pawn_direction(piece);
    const auto sq = PM::coordinate_factory(piece.square.x, piece.square.y + 2 * dir);
    if (sq != nil and piece.square.y == initial_y(piece.color) and not exists(board_state, square_is(*sq))) {
      if (rules_.corrects(Correction::pawn_jump) and pieces_between({piece.square, *sq}, board_state)) return {};
      return {Move{piece, Piece{piece.type, *sq, piece.color}}};
    }
    return {};
  }
  AUDIT(FIDE::post_pawn_move_two);
}
bool BM::pre_pawn_move_two(const BoardState& board_state, Piece piece) {
  DEFINE(pre_pawn_move_two, board_state, piece) {
    return SAYS("the piece is a pawn", piece.type == PieceType::pawn) and
           SAYS("the piece is on the board", board_state.contains(piece));
  };
}

/// BM`pawn_promotion. Four moves for each square of the last rank that the pawn reaches (FIDE 3.7.3.3).
Set<Move> BM::pawn_promotion(const BoardState& board_state, Piece pawn) {
  DEFINE(pawn_promotion, board_state, pawn) {
    PRE(pre_pawn_promotion, board_state, pawn);
    const int last_y = pawn.color == Color::white ? 8 : 1;
    const Set promotable_types{PieceType::knight, PieceType::bishop, PieceType::rook, PieceType::queen};
    const auto promotion_squares = filter(PM::type_based_moves(pawn, PM::pieces_to_obstacles(board_state)),
                                          [&](Coordinate coord) { return coord.y == last_y; });
    return image(sets_combine_tuple(promotable_types, promotion_squares), [&](const auto& t_c_tuple) {
      return Move{pawn, Piece{t_c_tuple.first, t_c_tuple.second, pawn.color}};
    });
  }
  AUDIT(FIDE::post_pawn_promotion);
}
bool BM::pre_pawn_promotion(const BoardState& board_state, Piece pawn) {
  DEFINE(pre_pawn_promotion, board_state, pawn) {
    return SAYS("the piece is a pawn", pawn.type == PieceType::pawn) and
           SAYS("the pawn is on the board", board_state.contains(pawn));
  };
}

/// BM`en_passant. Open to a pawn beside one that has just made a double step (FIDE 3.7.3.1, 3.7.3.2).
Set<Move> BM::en_passant(const Board& board, Piece piece) const {
  DEFINE(en_passant, board, piece) {
    PRE(pre_en_passant, board, piece);
    if (board.history.empty()) return {};
    const Move& prev = hd(board.history);
    if (prev.from.type != PieceType::pawn) return {};
    if (rules_.corrects(Correction::en_passant_own_pawn) and prev.from.color == piece.color) return {};
    const PawnDirection prev_dir = PM::get_pawn_direction(prev.from);
    const PawnDirection dir = PM::get_pawn_direction(piece);
    if (prev.to_.square.y == piece.square.y and prev.from.square.y + 2 * prev_dir == prev.to_.square.y and
        (prev.from.square.x == piece.square.x + 1 or prev.from.square.x == piece.square.x - 1)) {
      return {Move{piece, Piece{piece.type, {prev.from.square.x, piece.square.y + dir}, piece.color}}};
    }
    return {};
  }
  AUDIT(FIDE::post_en_passant);
}
bool BM::pre_en_passant(const Board& board, Piece piece) {
  DEFINE(pre_en_passant, board, piece) {
    return SAYS("the piece is a pawn", piece.type == PieceType::pawn) and
           SAYS("the piece is on the board", board.board_state.contains(piece));
  };
}

/// BM`iss_en_passant. Whether a pawn's possible move is that capture.
bool BM::iss_en_passant(const Board& board, const Move& mov) const {
  DEFINE(iss_en_passant, board, mov) {
    PRE(pre_iss_en_passant, board, mov);
    return en_passant(board, mov.from).contains(mov);
  };
}
bool BM::pre_iss_en_passant(const Board& board, const Move& mov) const {
  DEFINE(pre_iss_en_passant, board, mov) {
    return SAYS("the piece is a pawn", mov.from.type == PieceType::pawn) and
           SAYS("the moving piece is on the board", board.board_state.contains(mov.from)) and
           LAW("FIDE 3.10.1", "the move is among possible_moves", possible_moves(board, mov.from).contains(mov));
  };
}

/// BM`castling_possible. The king's part of each castling that is legal (FIDE 3.8.2).
Set<Move> BM::castling_possible(const Board& board, Piece piece) const {
  DEFINE(castling_possible, board, piece) {
    PRE(pre_castling_possible, board, piece);
    Set<Move> result = [&]() -> Set<Move> {
      if (rules_.plays_chess960()) return Chess960::possible_castlings(board, piece);
      if (rules_.corrects(Correction::castling_home_squares) and not Laws::at_home(piece)) return {};
      if (has_moved(piece, board.history)) return {};
      const bool white = piece.color == Color::white;
      const Move king_side_move = piece_coord_to_move(piece, white ? Coordinate{7, 1} : Coordinate{7, 8});
      const Move queen_side_move = piece_coord_to_move(piece, white ? Coordinate{3, 1} : Coordinate{3, 8});
      const bool king_side_possible = castling_legal(board, king_side_move);
      const bool queen_side_possible = castling_legal(board, queen_side_move);
      if (not king_side_possible and not queen_side_possible) return {};
      if (not king_side_possible) return {queen_side_move};
      if (not queen_side_possible) return {king_side_move};
      return {king_side_move, queen_side_move};
    }();
    POST(post_castling_possible, board, piece, result);
    return result;
  }
  AUDIT(FIDE::Under{rules_}.post_castling_possible);
}
bool BM::pre_castling_possible(const Board& board, Piece piece) {
  DEFINE(pre_castling_possible, board, piece) {
    return SAYS("the piece is a king", piece.type == PieceType::king) and
           SAYS("the piece is on the board", board.board_state.contains(piece));
  };
}
bool BM::post_castling_possible(const Board& board, Piece piece, const Set<Move>& result) {
  DEFINE(post_castling_possible, board, piece, result) {
    return LAW("FIDE 3.8.2", "there are two castlings at most", card(result) < 3);
  };
}

/// BM`castling_legal. Neither king nor rook has moved (FIDE 3.8.2.1), nothing stands between them, and none of the
/// king's three squares is attacked (FIDE 3.8.2.2).
bool BM::castling_legal(const Board& board, const Move& mov) const {
  DEFINE(castling_legal, board, mov) {
    PRE(pre_castling_legal, board, mov);
    if (rules_.plays_chess960()) return Chess960::may_castle(board, mov);
    if (rules_.corrects(Correction::castling_home_squares) and not Laws::is_castling_step(mov)) return false;
    if (has_moved(mov.from, board.history)) return false;

    const auto is_partner = [&](Piece r) {
      if (rules_.corrects(Correction::castling_home_squares) and not Laws::at_home(r)) return false;
      return (r.square.x == mov.to_.square.x + 1 or r.square.x == mov.to_.square.x - 2) and
             not has_moved(r, board.history);
    };
    const auto rook_s = filter(board.board_state, type_is(PieceType::rook) and color_is(mov.from.color) and is_partner);
    if (rook_s.empty()) return false;
    const Piece rook = any_in(rook_s);
    if (pieces_between({rook.square, mov.from.square}, board.board_state)) return false;

    static const Map constrained_x_map{Maplet{1, Set{3, 4, 5}}, Maplet{8, Set{5, 6, 7}}};
    const auto on_rook_rank = [&](int x) { return Coordinate{x, rook.square.y}; };
    const auto constrained_squares = image(constrained_x_map(rook.square.x), on_rook_rank);
    const auto leaves_path_alone = [&](Piece p) {
      if (rules_.corrects(Correction::castling_attacks)) {
        return (constrained_squares & Laws::attacked_squares(board.board_state, p)).empty();
      }
      const auto target = [](const Move& m) { return m.to_.square; };
      return p.type == PieceType::king or (constrained_squares & image(possible_moves(board, p), target)).empty();
    };
    return forall(board.board_state, implies(color_is(PM::opposite_color(mov.from.color)), leaves_path_alone));
  }
  AUDIT(FIDE::Under{rules_}.post_castling_legal);
}
bool BM::pre_castling_legal(const Board& board, const Move& mov) {
  DEFINE(pre_castling_legal, board, mov) {
    return SAYS("the piece is a king", mov.from.type == PieceType::king) and
           SAYS("the moving piece is on the board", board.board_state.contains(mov.from));
  };
}

/// BM`iss_castling. A king's move counts as castling exactly when it is a legal one.
bool BM::iss_castling(const Board& board, const Move& mov) const {
  DEFINE(iss_castling, board, mov) {
    PRE(pre_iss_castling, board, mov);
    return castling_legal(board, mov);
  };
}
bool BM::pre_iss_castling(const Board& board, const Move& mov) {
  DEFINE(pre_iss_castling, board, mov) { return pre_castling_legal(board, mov); };
}

}  // namespace chess_spec
