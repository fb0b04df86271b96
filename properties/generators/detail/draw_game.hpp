#pragma once

#include <rapidcheck.h>
#include <gsl/assert>
#include <gsl/narrow>

#include <cstdint>
#include <initializer_list>
#include <string>

#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/generators/detail/theme.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

/// One of the moves, weighted towards the theme.
Move draw_move(Theme theme, const Game& game, const Set<Move>& moves);
/// Moves from the model's own possible_moves. The game stops at its end, or at a move that breaks the model.
RandomGame draw_game(Rules rules);

}  // namespace chess_spec::properties::detail
