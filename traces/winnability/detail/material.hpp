#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {

enum class Shortage : std::uint8_t { bare_king, lone_knight, bishops_of_one_shade };

/// Why no move of this side can ever mate, wherever the pieces stand; nil if the material does not tell.
inline std::optional<Shortage> shortage_of(const Set<Piece>& pieces, Color winner) {
  using enum PieceType;
  const Color loser = PM::opposite_color(winner);
  const auto own = [&](PieceType type) { return squares_of(pieces, winner, type); };
  const auto other = [&](PieceType type) { return squares_of(pieces, loser, type); };
  if (not(own(pawn) | own(rook) | own(queen)).empty()) return nil;
  if ((own(knight) | own(bishop)).empty()) return Shortage::bare_king;
  if (not(other(pawn) | other(knight)).empty()) return nil;
  // The mated king needs a piece of its own beside it. A queen there takes the knight.
  if (card(own(knight)) == 1 and (own(bishop) | other(bishop) | other(rook)).empty()) return Shortage::lone_knight;
  // Of the two squares beside both the king and the checking diagonal, the other king guards one at most. A rook or
  // queen on the second steps into the diagonal: it cannot be pinned, and no move gives check with two such bishops.
  const Squares bishops = own(bishop) | other(bishop);
  if (own(knight).empty() and card(image(bishops, shade_of)) == 1) return Shortage::bishops_of_one_shade;
  return nil;
}

}  // namespace chess_spec::traces::detail
