#pragma once

// Chooses what `replay` prints about one game.

#include <cstdint>
#include <string>

#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {

/// What makes a run fail. Each value adds to the one before.
enum class FailOn : std::uint8_t {
  errors,    ///< a game that is not ok, or in which an assertion fails
  findings,  ///< a warning that puts a game's result or moves in doubt
  notes,     ///< any warning
};

struct GameReportOptions {
  bool as_json;
  bool shows_every_game;  ///< otherwise only the games that fail the run, and in text those with findings too
  bool lists_notes;       ///< findings are always listed, and JSON has the notes anyway
  FailOn fail_on;
  Style style;
};

/// Gives whole lines, or "" for a game that is not shown.
std::string game_report(const Verdict& verdict, const GameReportOptions& options);

}  // namespace chess_spec::traces::detail
