#pragma once

// The moves that a faulty program might allow.

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::vectors {

/// The legal moves, and those that would be legal if one condition were forgotten: that the king is safe, that a pawn's
/// way is free, that it is promoted, or a condition of the double step, of en passant or of castling.
Set<Move> tempting_moves(Variant variant, const Game& game);

}  // namespace chess_spec::detail::vectors
