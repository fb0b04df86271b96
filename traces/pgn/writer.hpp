#pragma once

#include <string>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces {

/// The standard's export format (PGN 8), ending in an empty line. Moves are written as they stand.
/// Control characters become visible escapes, and a result that cannot be written as stated is kept in a comment.
std::string to_pgn(const PgnGame& game, const Game& start);

namespace detail {
/// Twice the number of the game's next move, and one more if that is Black's.
inline int first_ply(const Game& start) {
  return 2 * start.scoresheet.fullmove_number + (start.turn == Color::black ? 1 : 0);
}
/// What the Result tag means if it decides the game, or else the marker.
std::string result_to_write(const PgnGame& game);
std::string to_pgn_with_result(const PgnGame& game, const Game& start, const std::string& result);
}  // namespace detail

}  // namespace chess_spec::traces
