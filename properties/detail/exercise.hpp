#pragma once

// The assertions of the property contracts-hold. They expect no particular answer: they call as much of the model as
// they can, and only a contract can object. At audit they call more, since more is judged there.

#include "chess_spec/properties/detail/walk.hpp"

namespace chess_spec::properties::detail {

/// Asks for the position's moves and ending. At audit it also reads odd texts and sets up impossible positions.
void exercise_position(const Position& at);
/// Makes the move. At audit it also writes and reads it.
void exercise_move(const Trial& trial);
/// Splits the game's text, and a random text, into moves. At audit it also plays the game through Runner.
void exercise_movetext(const Walk& walk);

}  // namespace chess_spec::properties::detail
