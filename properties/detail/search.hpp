#pragma once

#include "chess_spec/properties/check.hpp"

namespace chess_spec::properties::detail {

/// check(), but for the findings. With `until_failure` it ends at the first game that fails, and gives the properties
/// that this one breaks.
CheckResult search(const CheckOptions& options, bool until_failure);

}  // namespace chess_spec::properties::detail
