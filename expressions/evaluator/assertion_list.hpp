#pragma once

// The assertions of one run, from --assert and from the files of --assertions.

#include <string>
#include <vector>

#include "chess_spec/expressions/evaluator/assertion.hpp"

namespace chess_spec::detail::expressions {

/// Each of the `texts`, which are named assertion-1 and so on, and then the `name: EXPR` lines of each file. No name
/// may come twice, or be one of the `taken`. Throws InputError, which names the place.
std::vector<Assertion> read_assertions(const std::vector<std::string>& texts, const std::vector<std::string>& files,
                                       std::vector<std::string> taken);

}  // namespace chess_spec::detail::expressions
