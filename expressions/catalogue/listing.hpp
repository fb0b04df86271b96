#pragma once

// The list behind the catalogue.

#include <vector>

#include "chess_spec/expressions/catalogue/function.hpp"

namespace chess_spec::detail::catalogue {

/// Every function of the model, with its conditions, and the constructor of every record.
std::vector<Function> list_functions();

}  // namespace chess_spec::detail::catalogue
