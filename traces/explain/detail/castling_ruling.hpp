#pragma once

// What the Laws say of a castling by the player to move, with the reason in words.

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/traces/explain/rulings.hpp"

namespace chess_spec::traces::detail {

/// Rules on the castling of ordinary chess that takes the king to this file.
Ruling rule_on_castling(const Game& game, int king_x);

/// The same in Chess960. The rook that is meant is the one with the right, or else the outermost on that side.
Ruling rule_on_castling_in_chess960(const Game& game, Piece king, int king_x);
/// Rules on the castling of Chess960 with the rook on this square.
Ruling rule_on_castling_in_chess960(const Game& game, Piece king, Coordinate rooks_square);

}  // namespace chess_spec::traces::detail
