#pragma once

// Writes the verdict on a replayed game for people to read.

#include <string>
#include <vector>

#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces {

/// What `replay` prints of a game. An ok game gets one line, and any other the place, the cause, the contract and a
/// diagram.
std::string to_text(const Verdict& verdict, Style style = Style::plain);

/// How far the game went, and how it ended: "33 plies, checkmate".
std::string outcome_of(const Verdict& verdict);

/// "Morphy - Brunswick", or "" if the game names no players and no event.
std::string title_of(const PgnGame& game);

namespace detail {
/// What a title is made of: the two players, or else the event, or else nothing.
std::vector<std::string> title_parts(const PgnGame& game);

inline const char* severity_word(const Warning& warning) { return warning.finding ? "finding" : "note"; }
}  // namespace detail

}  // namespace chess_spec::traces
