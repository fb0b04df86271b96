#pragma once

// Chooses the elements of a game's movetext that export format has, and puts them in its order.

#include <cstddef>
#include <vector>

#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

struct PlacedElement {
  const Element* element;
  std::size_t position;    ///< the element's index in the movetext, or that of the move which it annotates
  bool annotates = false;  ///< the element is a NAG that has a move
};

/// Leaves out empty comments and the brackets of a variation without moves, and puts NAGs right after their move. That
/// is the move before them, or a variation's first move if they open it.
std::vector<PlacedElement> in_export_order(const std::vector<Element>& movetext);

}  // namespace chess_spec::traces::detail
