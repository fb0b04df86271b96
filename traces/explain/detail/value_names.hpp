#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/detail/call_record.hpp"

namespace chess_spec::traces::detail {

/// Writes values in their short forms, for a reader who has one position before them. That position's values are
/// `game`, `board`, `state`, `obstacles` and `history`, and others are told by how they differ: `state[-Ng1 +Nf3]`.
struct ValueNames {
  Game game;
  std::vector<Coordinate> squares_of_interest;
  /// A longer set or sequence loses whole elements, last those that end on a square of interest. 0 gives VDM notation.
  std::size_t width;

  std::string operator()(const contracts::Value& value) const;
};

/// With "..." for what passes the width, unless that is 0.
std::string clipped(const std::string& text, std::size_t width);

}  // namespace chess_spec::traces::detail
