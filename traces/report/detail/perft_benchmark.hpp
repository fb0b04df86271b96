#pragma once

// Times `perft --fast` beside Stockfish's `go perft`, on the usual test positions.

#include <string>

namespace chess_spec::traces::detail {

/// Gives a table of the medians over `rounds`, or a line that says that Stockfish is missing. Throws ProcessError if
/// Stockfish fails, or counts otherwise.
std::string perft_benchmark_table(int rounds);

}  // namespace chess_spec::traces::detail
