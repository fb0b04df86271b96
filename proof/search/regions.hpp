#pragma once

// How the positions and moves that an expression speaks of are cut into regions, and in what order they are searched.

#include <vector>

#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/proof/effort.hpp"
#include "chess_spec/proof/inquiry.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

/// A region for each turn; or if the expression is about a move, for each piece that may make it. Those with rare moves
/// come first, since people ask about them most. A piece is left out if the move alone shows that it has nothing
/// sought.
std::vector<Region> first_regions(Rules rules, const expressions::Expression& expression, bool seeks_truth,
                                  const Effort& effort);

/// The targets of the region's piece, with the rare moves first.
std::vector<unsigned> rare_first(const Region& region, std::vector<unsigned> targets);

/// The region with that one target, cut by the square of one more king. Empty if both kings are given already.
std::vector<Region> cut_by_a_king(const expressions::Expression& expression, const Region& region, unsigned target);

}  // namespace chess_spec::detail::proof
