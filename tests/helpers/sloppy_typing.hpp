#pragma once

// Types a game as a careless person would. It draws from RapidCheck, and so must be called within a property.

#include <string>
#include <vector>

#include "chess_spec/spec/board_types.hpp"

namespace chess_spec::testing {

/// The game in one style, with a slip or two. They are often at its ends, where the reader has least to go by.
std::string typed_sloppily(const std::vector<Move>& moves, const std::vector<std::string>& sans);

}  // namespace chess_spec::testing
