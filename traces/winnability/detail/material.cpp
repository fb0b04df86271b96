#include "chess_spec/traces/winnability/detail/material.hpp"

#include <optional>

#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {

std::optional<Shortage> material_shortage(const Set<Piece>& pieces, Color winner) {
  using enum PieceType;
  const Color loser = PM::opposite_color(winner);
  const auto own = [&](PieceType type) { return squares_of(pieces, winner, type); };
  const auto other = [&](PieceType type) { return squares_of(pieces, loser, type); };
  if (not(own(pawn) | own(rook) | own(queen)).empty()) return nil;
  if ((own(knight) | own(bishop)).empty()) return Shortage::bare_king;
  if (not(other(pawn) | other(knight)).empty()) return nil;
  // The mated king needs a piece of its own beside it. A queen there takes the knight.
  if (card(own(knight)) == 1 and (own(bishop) | other(bishop) | other(rook)).empty()) return Shortage::lone_knight;
  // Of the two squares beside both the king and the checking diagonal, the winner's king guards one at most. A rook or
  // queen on the second square can step into the diagonal and parry the check: it cannot be pinned, and no move gives
  // check with two bishops of one shade.
  const Squares bishops = own(bishop) | other(bishop);
  if (own(knight).empty() and card(image(bishops, shade_of)) == 1) return Shortage::bishops_of_one_shade;
  return nil;
}

}  // namespace chess_spec::traces::detail
