#pragma once

#include "chess_spec/properties/detail/played_game.hpp"

namespace chess_spec::properties::detail {

void exercise_position(const Stop& at);
void exercise_move(const Trial& trial);
void exercise_movetext(const Walk& walk);

}  // namespace chess_spec::properties::detail
