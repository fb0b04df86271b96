#pragma once

// Writes a replayed game out again, as PGN or for the original model.

#include <string>

#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces {

/// A replayed game in export format. After mate or stalemate the result is the board's; another that the game stated is
/// kept in a comment. But a game that was played on after a draw keeps its stated result.
std::string to_pgn(const Verdict& verdict);

/// The main line as the quoted movetext that the original's Runner reads, on one line.
/// Throws InputError for a game that Runner cannot take: one from a set-up position, or without moves.
std::string to_vdm_movetext(Rules rules, const Verdict& verdict);

}  // namespace chess_spec::traces
