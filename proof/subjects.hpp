#pragma once

// How a theorem is cut into cases. Each case is about one piece on one square, which is called its subject.

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/scope.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::detail::proof {

/// Whether the function has a case with this piece as its subject. Where a case is about several pieces or about none,
/// a piece on a1 stands in for them: see covers_every_square().
inline bool is_subject(Function function, Piece p) {
  using enum Function;
  const bool is_king = p.type == PieceType::king;
  const bool stands_for_all = p.square == Coordinate{1, 1};
  switch (function) {
    case records:
    case legal_moves:
    case can_move: return is_king and stands_for_all and p.color == Color::white;
    case type_based_moves:
    case has_moved: return true;
    case fast_retrieve:
    case fast_count:
    case attackers: return is_king and stands_for_all;
    case fast_choice:
    case is_legal: return stands_for_all;
    case fast_after:  // the king stands in for each piece of its colour on its square
    case fast_moves:
    case in_check:
    case castling_possible:
    case castling_legal: return is_king;
    case pawn_move_two:
    case pawn_promotion:
    case en_passant: return p.type == PieceType::pawn and not is_pawn_on_an_end_rank(p);
    case after: return false;  // the cases of game_move ask about it too
    default: return not is_pawn_on_an_end_rank(p);
  }
}

/// Whether one case asks about its piece on each square in turn. It can, since that piece need not be on the board.
inline bool covers_every_square(Function function) {
  return function == Function::attackers or function == Function::is_legal;
}

/// Whether a case assumes that its subject stands on the board.
inline bool needs_its_piece(Function function) {
  using enum Function;
  return not covers_every_square(function) and function != has_moved and function != legal_moves and
         function != can_move;
}

}  // namespace chess_spec::detail::proof
