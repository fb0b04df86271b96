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

/// Any spelling of the move, sometimes with a slip of the pen.
std::string draw_move_text(const Move& mov);
/// Numbers, moves and results, with any spacing.
std::string draw_movetext();

}  // namespace chess_spec::properties::detail
