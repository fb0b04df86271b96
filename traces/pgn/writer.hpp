#pragma once

// Writes a game as PGN text.

#include <string>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces {

/// The game in the standard's export format (PGN 8), ending in an empty line. Moves are written as they stand.
/// Control characters become visible escapes, and a result that cannot be written as stated is kept in a comment.
/// `start` is of the variant that the game's tag names.
std::string to_pgn(const PgnGame& game, const Game& start);

namespace detail {
/// The result that a game states: that of its Result tag if that is decisive or a draw, or else its marker, or "*".
std::string result_to_write(const PgnGame& game);
/// to_pgn(), with this result in the Result tag and as the marker.
std::string to_pgn_with_result(const PgnGame& game, const Game& start, const std::string& result);
}  // namespace detail

}  // namespace chess_spec::traces
