#pragma once

// The property `collections`, which compares VDM's Set and Seq with std::set and std::vector.

#include <rapidcheck.h>

#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::properties::detail {

/// Each case is two lists of numbers, from which sets and sequences of several types are made.
rc::Gen<Case> collection_cases(Variant variant);

}  // namespace chess_spec::properties::detail
