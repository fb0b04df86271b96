#pragma once

// Turns one position or move of a replay into the JSON that the scripts of the replay page read.

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/replay/steps.hpp"

namespace chess_spec::traces::detail {

/// The position before the first move.
support::Json start_data(Rules rules, const Game& start);

/// The position after a move, and the contracts that it checks. A refused move keeps the position before it, and has
/// the reason, the clause that failed and the call tree. Counting contracts is slow, so the move is played again here.
support::Json step_data(Rules rules, const Step& step);

}  // namespace chess_spec::traces::detail
