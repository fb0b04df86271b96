#pragma once

// Proves theorems: each of their functions, and the lemmas that these rest on.

#include <string>
#include <vector>

#include "chess_spec/proof/effort.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

/// Gives a verdict on each named theorem, or on all of the model if none is named. If one of them rests on another
/// theorem that fails, that gets a verdict too. After an interrupt or the deadline, what is left is undecided.
std::vector<Verdict> prove(Rules rules, const std::vector<std::string>& names, const Effort& effort);

}  // namespace chess_spec::detail::proof
