#pragma once

// Cuts a failing game down to a short one that is still legal.

#include <rapidcheck.h>

#include <functional>

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::properties {

/// The smaller games that are still playable under the rules. First come its prefixes; then the game without a run of
/// moves, or without one move of each side; then the game from a later start; and then from a simpler start.
rc::Seq<RandomGame> smaller_games(Rules rules, const RandomGame& game);

/// Takes the first smaller game that still `fails`, again and again, until there is none.
RandomGame shrink(Rules rules, const RandomGame& game, const std::function<bool(const RandomGame&)>& fails);

}  // namespace chess_spec::properties
