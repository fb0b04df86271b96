#pragma once

// A solver's history is any list of moves. People would rather see one that was played.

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

/// A few moves from some set-up to a game that `serves`. They are sought by taking back, from `like`, the moves of its
/// history and quiet moves between them. The `subject` makes none of the latter.
std::optional<ShortGame> short_game(Rules rules, const Game& like, Piece subject,
                                    const std::function<bool(const Game&)>& serves);

}  // namespace chess_spec::detail::proof
