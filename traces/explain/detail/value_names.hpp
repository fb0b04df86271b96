#pragma once

// Writes values in short, for a reader who has one position in view. That position's values are `game`, `board`,
// `state`, `obstacles` and `history`, and others are told by how they differ from those: `state[-Ng1 +Nf3]`.

#include <cstddef>
#include <string>
#include <vector>

#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::traces::detail {

struct ValueNames {
  Game game;
  std::vector<Coordinate> squares_of_interest;
  /// The most characters of a value, or 0 for all of it in VDM notation. A longer set or sequence loses whole elements,
  /// and a set keeps first those that lie or end on a square of interest.
  std::size_t width;

  std::string operator()(const contracts::Value& value) const;
};

/// Replaces what passes the width by "...". A width of 0 keeps the whole text.
std::string clipped(const std::string& text, std::size_t width);

}  // namespace chess_spec::traces::detail
