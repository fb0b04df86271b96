#pragma once

#include <cstddef>
#include <vector>

#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

struct Placed {
  const Element* element;
  std::size_t position;  ///< its index in the movetext, or that of the move which a NAG belongs to
  bool annotates = false;
};

/// Leaves out empty comments and the brackets of a variation without moves, and puts NAGs next to their move. That is
/// the one before, or the first if they open a variation.
std::vector<Placed> in_export_order(const std::vector<Element>& movetext);

}  // namespace chess_spec::traces::detail
