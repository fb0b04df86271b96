#pragma once

// Plays a game's movetext through the model: its main line and every variation, move by move.

#include <cstddef>
#include <optional>
#include <vector>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {

/// A draw that needs no claim.
struct AutomaticDraw {
  std::size_t plies;  ///< how many moves were played before it
  Ending rule;
};

/// What was played of a game's main line.
struct MainLine {
  std::vector<Move> moves;
  Game last_position;                 ///< the position after the last move, even if the model dropped that move
  std::optional<AutomaticDraw> draw;  ///< the first one that a move followed
};

/// Plays `verdict.game` from `verdict.start`, up to the first error. It makes the moves canonical SAN and adds
/// warnings, and it sets the verdict's plies and position reached, and for an error its status. `listener` may be
/// empty. With `fast`, the model takes over after the plain stretch.
MainLine play_movetext(Rules rules, Verdict& verdict, const StepListener& listener, bool fast);

}  // namespace chess_spec::traces::detail
