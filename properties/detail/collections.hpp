#pragma once

#include "chess_spec/properties/detail/definition.hpp"

namespace chess_spec::properties::detail {

rc::Gen<Case> collection_cases();

}  // namespace chess_spec::properties::detail
