#pragma once

// Finds the position that a game starts from, by its Variant, FEN and SetUp tags.

#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {

/// Sets `verdict.start`, and warns of a FEN outside the standard. If the tags give no start that can be played from, it
/// sets the verdict's status and error instead.
void find_start(Verdict& verdict);

}  // namespace chess_spec::traces::detail
