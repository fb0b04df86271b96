#pragma once

// One pass over a run's random games, in which the jobs look for a failure of each property.

#include <cstdint>

#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/results.hpp"

namespace chess_spec::properties::detail {

/// When a search ends, unless its time runs out first.
enum class Until : std::uint8_t {
  last_game,
  first_failure,  ///< the result then shows only the properties that this one game breaks
};

/// Tests the properties that the options name, and shrinks each failure. The result has no findings yet.
CheckResult search(const CheckOptions& options, Until until);

}  // namespace chess_spec::properties::detail
