#pragma once

// What the C++ side of the comparison holds: the definitions that translate the original, and what it adds.

#include <set>
#include <string>
#include <vector>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// The functions, conditions, invariants and measures that the original has too, as "BM`move" and "BM`pre_move".
const std::set<std::string>& translated_definitions();
/// The original's 58 functions, in the order of their names.
std::vector<std::string> translated_functions();
/// The conditions that are also asked about on their own, since no call can make them fail.
std::vector<std::string> asked_conditions();
/// The measures and postconditions that only the C++ has.
std::set<std::string> added_conditions();
/// The names of the corrections that the rules have, in the order of the errata.
std::vector<std::string> corrections_in(Rules rules);

}  // namespace chess_spec::crosscheck
