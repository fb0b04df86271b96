#pragma once

// Move numbers as plies, which can be counted on. White's move n is ply 2n, and Black's is ply 2n + 1.

#include <string>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// The ply of the first move that is played from this position.
int first_ply(const Game& start);
MoveNumber number_of_ply(int ply);
/// The number as PGN writes it: "12." for White, and "12..." for Black.
std::string spelled(MoveNumber number);

}  // namespace chess_spec::traces::detail
