#pragma once

// Draws moves and positions that lie close to the line between legal and illegal, on either side of it. These functions
// run inside rc::gen::exec, as draw.hpp explains.

#include <rapidcheck.h>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"

namespace chess_spec::properties::detail {

/// A move that looks plausible, and may or may not be legal.
Move draw_near_move(const Game& game);

/// The position with a few changes, which may make it impossible.
SetUp draw_near_set_up(SetUp set_up);

}  // namespace chess_spec::properties::detail
