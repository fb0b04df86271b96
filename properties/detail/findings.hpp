#pragma once

#include <vector>

#include "chess_spec/properties/results.hpp"

namespace chess_spec::properties::detail {

/// Keeps the findings in the order of the errata, one to a cause. Gives the one that has this cause.
Finding& file_under_cause(std::vector<Finding>& findings, const Finding& found);

}  // namespace chess_spec::properties::detail
