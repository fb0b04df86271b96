#include "chess_spec/proof/theorems.hpp"

#include <span>
#include <vector>

#include "chess_spec/proof/cases.hpp"

namespace chess_spec::detail::proof {

std::span<const Theorem> theorems() {
  using enum Function;
  static const std::vector<Theorem> all{
      {"patterns", "Each piece's ordinary moves are those of the Laws", {type_based_moves}},
      {"check", "in_check and attackers find exactly the attacks", {in_check, attackers}},
      {"double-step", "A pawn advances two squares exactly when it may", {pawn_move_two}},
      {"promotion", "A pawn that reaches the last rank has four choices", {pawn_promotion}},
      {"en-passant", "A pawn takes en passant exactly when it may", {en_passant}},
      {"castling", "A king castles exactly when nothing hinders it", {has_moved, castling_possible, castling_legal}},
      {"self-check", "puts_in_check finds the moves that expose the king", {puts_in_check}},
      {"legal-moves", "A piece's possible moves are its legal ones", {possible_moves}},
      {"making-a-move", "A move changes what it should, and nothing else", {move}},
      {"endings",
       "A move passes the turn, and is mate or stalemate exactly when the Laws say so",
       {legal_moves, can_move, is_legal, game_move}},
      {"fast-board",
       "The fast board's moves, check and next position are those of the Laws. It runs only if named",
       {fast_board},
       /*must_be_named=*/true}};
  return all;
}

}  // namespace chess_spec::detail::proof
