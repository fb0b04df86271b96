#pragma once

#include <string>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces {

/// The standard's export format (PGN 8), ending in an empty line. Moves are written as they stand.
std::string to_pgn(const PgnGame& game, const Game& start);

namespace detail {
/// The Result tag's value if it decides the game, or else the marker's.
std::string result_to_write(const PgnGame& game);
}  // namespace detail

}  // namespace chess_spec::traces
