#pragma once

#include <rapidcheck/Random.h>

#include <optional>
#include <string>

namespace chess_spec::properties::detail {

/// Draws two lists of values, and holds Set and Seq against std::set and std::vector on them.
/// Gives the operator that disagrees, with the smallest such lists.
std::optional<std::string> collections_disagree(const rc::Random& random);

}  // namespace chess_spec::properties::detail
