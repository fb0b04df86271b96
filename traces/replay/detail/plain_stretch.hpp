#pragma once

// The part of a replay that the fast board does: the first moves of a game, as long as there is nothing to say of them.
// It reports nothing and knows no ending. The model plays on from where it stops.

#include <cstddef>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

struct PlainStretch {
  std::size_t end;  ///< the index of the first element that is left to the model
  std::vector<Move> moves;
  Game reached;  ///< after those moves. If no element is left, its history is only as long as its rights need
};

/// Plays the moves that are legal and in canonical SAN. It stops before any other, before one that has a variation, and
/// before one that may draw the game by material, repetition or 75 moves. `start` must not be drawn.
PlainStretch plain_stretch(Variant variant, const Game& start, const std::vector<Element>& movetext);

}  // namespace chess_spec::traces::detail
