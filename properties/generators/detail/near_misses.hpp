#pragma once

#include <rapidcheck.h>
#include <gsl/assert>
#include <gsl/narrow>

#include <cstdint>
#include <initializer_list>
#include <string>

#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

/// A move that looks plausible, and may or may not be legal.
Move draw_near_move(const Game& game);
/// The position with a few changes, which may make it impossible.
SetUp draw_near_set_up(SetUp set_up);

}  // namespace chess_spec::properties::detail
