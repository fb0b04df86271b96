#pragma once

// The property contracts-hold. These expect no answer: they call the model, and only a contract can object.

#include "chess_spec/properties/detail/walk.hpp"

namespace chess_spec::properties::detail {

void exercise_position(const Stop& at);
void exercise_move(const Trial& trial);
void exercise_movetext(const Walk& walk);

}  // namespace chess_spec::properties::detail
