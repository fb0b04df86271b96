#pragma once

// A guard on the lambdas of quantifiers. The prover runs such a lambda for members that may be absent, and several
// times, so a lambda that assigns to what it captures would mean something else here than in the ordinary model.

#include <cstddef>

#include "chess_spec/proof/symbolic/function_ref.hpp"

namespace chess_spec::detail::proof {

/// Runs `step` for each index below `count`, and gives up if that changes a local variable of the body around it. A
/// change on the heap is not noticed.
void for_each_without_side_effects(std::size_t count, FunctionRef<std::size_t> step);

}  // namespace chess_spec::detail::proof
