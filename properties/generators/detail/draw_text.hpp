#pragma once

// Draws texts for the model's readers, well formed or nearly so. These functions run inside rc::gen::exec, as draw.hpp
// explains.

#include <rapidcheck.h>

#include <string>

#include "chess_spec/spec/board_types.hpp"

namespace chess_spec::properties::detail {

/// Any spelling of the move, sometimes with a typing error.
std::string draw_move_text(const Move& mov);

/// Numbers, moves and results, with any spacing.
std::string draw_movetext();

}  // namespace chess_spec::properties::detail
