#pragma once

#include "chess_spec/proof/cases.hpp"

namespace chess_spec::detail::proof {

/// Settles one case, with as little of the model in view as will do.
Finding search(const Case& request);

}  // namespace chess_spec::detail::proof
