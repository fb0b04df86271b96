#pragma once

#include <rapidcheck.h>

#include <concepts>
#include <functional>
#include <optional>
#include <ostream>
#include <tuple>
#include <vector>

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties {

/// Smaller games that are still playable under the rules: prefixes; then without a chunk, or one move of each side;
/// then from a later start; then with fewer pieces.
rc::Seq<RandomGame> smaller_games(Rules rules, const RandomGame& game);

/// A game that still `fails`, none of whose smaller games does.
RandomGame shrink(Rules rules, const RandomGame& game, const std::function<bool(const RandomGame&)>& fails);

}  // namespace chess_spec::properties
