#pragma once

// Draws legal games, steered towards a theme. These functions run inside rc::gen::exec, as draw.hpp explains.

#include <rapidcheck.h>

#include "chess_spec/properties/generators/detail/theme.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

/// One of the moves, weighted towards the theme.
Move draw_move(Variant variant, Theme theme, const Game& game, const Set<Move>& moves);

/// A game whose moves come from the model's own possible_moves. It stops early at a move that breaks the model.
RandomGame draw_game(Rules rules);

}  // namespace chess_spec::properties::detail
