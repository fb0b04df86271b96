#pragma once

// The positions that the theorems cover, which are called "in scope". This is stated apart from spec/implicit/, so that
// a postcondition which stops speaking of some position does not take it out of the theorem too. Like the model, this
// file is compiled twice, which is why its functions are inline.

#include <algorithm>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/patterns.hpp"
#include "chess_spec/spec/representation/piece_numbering.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::proof {

inline bool is_pawn_on_an_end_rank(Piece p) {
  return p.type == PieceType::pawn and (p.square.y == 1 or p.square.y == 8);
}

/// Every move that some board allows in either variant, sorted by their numbers. A history in scope is made of these.
inline const std::vector<Move>& moves_of_a_legal_shape() {
  static const std::vector<Move> all = [] {
    std::vector<Move> moves;
    for (unsigned number = 0; number < Numbering<Piece>::count; ++number) {
      const Piece p = Numbering<Piece>::value(number);
      const auto may_castle_to = [&](Coordinate c) {
        return p.type == PieceType::king and FIDE::own_rank(p.color, p.square) == 1 and c.y == p.square.y and
               c != p.square;
      };
      for (const Move& mov : FIDE::moves_to(p, FIDE::squares_in_shape(p) | filter(FIDE::squares(), may_castle_to)))
        moves.push_back(mov);
    }
    return moves;
  }();
  return all;
}

inline bool has_a_legal_shape(const Move& mov) {
  return std::ranges::binary_search(moves_of_a_legal_shape(), Numbering<Move>::number(mov), {},
                                    Numbering<Move>::number);
}

/// If the last move was a double step, the pawn is there, and the square that it crossed is empty.
inline bool shows_its_last_move(const Board& board) {
  if (board.history.empty()) return true;
  const Move last = hd(board.history);
  const Coordinate from = last.from.square;
  const Coordinate target = last.to_.square;
  if (last.from.type != PieceType::pawn or (target.y - from.y) % 2 != 0) return true;
  return board.board_state.contains(last.to_) and
         not exists(board.board_state, square_is({from.x, (from.y + target.y) / 2}));
}

/// What an assertion assumes of the last move. Rules in which a pawn may jump lead to more boards than the theorems
/// cover.
inline bool may_have_its_last_move(Rules rules, const Board& board) {
  if (rules.corrects(Correction::pawn_jump) or board.history.empty()) return shows_its_last_move(board);
  const Move last = hd(board.history);
  return last.from.type != PieceType::pawn or (last.to_.square.y - last.from.square.y) % 2 != 0 or
         board.board_state.contains(last.to_);
}

/// Each side has one king, and no pawn stands on the first or the last rank.
inline bool has_pieces_in_scope(const Board& board) {
  const auto has_one_king = [&](Color color) {
    return exists1(board.board_state, type_is(PieceType::king) and color_is(color));
  };
  return has_one_king(Color::white) and has_one_king(Color::black) and
         not exists(board.board_state, type_is(PieceType::pawn) and is_pawn_on_an_end_rank);
}

/// Whether the board after a move is in scope, if the one before it was.
inline bool is_in_scope_after(const Move& mov, const Board& next) {
  return has_pieces_in_scope(next) and shows_its_last_move(next) and has_a_legal_shape(mov) and
         has_a_legal_shape(hd(next.history));
}

/// Whether this side's king is safe. If it is not, a move of the other side could take it.
inline bool is_out_of_check(const Board& board, Color color) {
  return FIDE::checks_on(board.board_state, color).empty();
}

}  // namespace chess_spec::detail::proof
