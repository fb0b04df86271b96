#pragma once

// Judges how a replayed game has ended, and whether the result that it states agrees.

#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/replay/detail/movetext.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {

/// Sets the verdict's ending, result and claims, and warns of play after a draw. A game without an error is also warned
/// of a result that contradicts its tag or the board.
void judge_ending(Rules rules, const MainLine& line, Verdict& verdict);

}  // namespace chess_spec::traces::detail
