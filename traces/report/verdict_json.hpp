#pragma once

// Writes the verdict on a replayed game for programs to read.

#include <string>

#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces {

/// The object that `replay --format json` prints, on one line, without the line feed.
std::string to_json(const Verdict& verdict);

}  // namespace chess_spec::traces
