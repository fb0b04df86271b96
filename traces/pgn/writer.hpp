#pragma once

#include <string>

#include "chess_spec/traces/replay.hpp"

namespace chess_spec::traces {

/// The standard's export format (PGN 8), ending in an empty line. Moves are written as they stand.
std::string to_pgn(const PgnGame& game, const Game& start);

/// The same for a replayed game. After mate or stalemate the result is the board's; another that the game stated is
/// kept in a comment.
std::string to_pgn(const Verdict& verdict);

/// The main line as the quoted movetext that the original's Runner reads, on one line.
/// Throws InputError for a game that Runner cannot take: one from a set-up position, or without moves.
std::string to_vdm_movetext(Rules rules, const Verdict& verdict);

}  // namespace chess_spec::traces
