#pragma once

// The console of `eval`, which reads expressions, moves and a few commands from standard input, a line at a time.

#include <vector>

#include "chess_spec/cli/eval_expression.hpp"
#include "chess_spec/spec/game.hpp"

namespace chess_spec::cli {

/// Starts at the last of the positions, and `undo` goes back through the others. Gives the worst exit status of any
/// line, unless a person is typing.
int run_console(const EvalOptions& options, const std::vector<Game>& positions);

}  // namespace chess_spec::cli
