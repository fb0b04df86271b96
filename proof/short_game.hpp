#pragma once

// Finds a short game that leads to a counterexample. The history that the solver gives is any list of moves, and people
// would rather see one that can be played.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

struct ShortGame {
  SetUp start;
  std::vector<std::string> moves;  ///< in SAN. Each is legal, by the Laws and by the model
  Game end;
};

/// Looks for a few moves from some set-up to a game of which `is_good` is true. It works backwards from the game
/// `like`, and takes back the moves of its history with waiting moves between them. The `subject` makes no waiting
/// move.
std::optional<ShortGame> short_game(Rules rules, const Game& like, Piece subject,
                                    const std::function<bool(const Game&)>& is_good);

}  // namespace chess_spec::detail::proof
