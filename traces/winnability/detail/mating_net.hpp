#pragma once

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/traces/winnability/detail/mobility.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {

/// Where the other king may ever be in check.
Squares squares_of_check(const Reach& reach, Color winner);

/// False only if no mate by `winner` can be set up with each piece on one square within its reach: wherever the
/// other king stands, it is not in check or has a square to flee to.
bool net_may_close(const Reach& reach, Color winner);

}  // namespace chess_spec::traces::detail
