#pragma once

// Times the replay of a file with each kind of checking, beside pgn-extract reading the same file.

#include <string>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec::traces::detail {

/// Takes the times, and gives a table of their medians over `rounds`. Throws InputError if pgn-extract is missing or
/// the file has no moves, and ProcessError if pgn-extract fails.
std::string benchmark_table(Rules rules, const std::string& file, int rounds);

}  // namespace chess_spec::traces::detail
