#include "chess_spec/traces/pgn/detail/move_numbers.hpp"

#include <string>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

int first_ply(const Game& start) { return 2 * start.scoresheet.fullmove_number + (start.turn == Color::black ? 1 : 0); }

MoveNumber number_of_ply(int ply) { return {.value = ply / 2, .for_black = ply % 2 == 1}; }

std::string spelled(MoveNumber number) { return std::to_string(number.value) + (number.for_black ? "..." : "."); }

}  // namespace chess_spec::traces::detail
