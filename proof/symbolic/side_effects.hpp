#pragma once

#include <cstddef>

#include "chess_spec/proof/symbolic/function_ref.hpp"

namespace chess_spec::detail::proof {

/// A quantifier's lambda is run for members that may be absent, and several times, so it must not assign to what it
/// captures. Runs `step` for each index below `count`, and gives up if that changes a variable of the body around it.
void for_each_without_side_effects(std::size_t count, Borrowed<std::size_t> step);

}  // namespace chess_spec::detail::proof
