#pragma once

#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {

/// Gives the verdict the start that its game's tags ask for, or else its status and error.
void find_start(Verdict& verdict);

}  // namespace chess_spec::traces::detail
