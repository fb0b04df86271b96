#pragma once

// Proves that a side cannot mate, from where the pieces may ever go: they cannot close a net around the other king.

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/traces/winnability/detail/mobility.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {

/// Where `winner` may ever give check to the other king.
Squares squares_of_check(const Mobility& mobility, Color winner);

/// This is false only if no mate by `winner` can be set up with each piece on one square within its reach: wherever the
/// other king stands, it is not in check or has a square to flee to.
bool mate_may_be_possible(const Mobility& mobility, Color winner);

}  // namespace chess_spec::traces::detail
