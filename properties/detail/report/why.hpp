#pragma once

// The line `why` of a report: what the Laws of Chess say about a counterexample.

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::properties::detail {

struct Why {
  std::string sentence;
  Game position;                         ///< the position that shows it
  std::vector<Coordinate> squares = {};  ///< the squares to mark there
};

/// Speaks of the first illegal move in the finding's game; or else of a move at its end that the model gets wrong; or
/// else of its last move. The finding must have a game. Nil if the model is too broken to set that game up.
std::optional<Why> why_of(const Finding& finding);

}  // namespace chess_spec::properties::detail
