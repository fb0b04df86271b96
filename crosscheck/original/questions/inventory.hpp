#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// The functions, conditions, invariants and measures of the translation, additions aside.
const std::set<std::string>& translated_definitions();
/// The measures and postconditions that the C++ adds to them.
std::set<std::string> added_conditions();
/// By name.
std::vector<std::string> corrections_in(Rules rules);

/// The original's 58 functions, as "BM`move".
std::vector<std::string> translated_functions();
/// The conditions that are also asked about on their own, since no call can make them fail.
std::vector<std::string> asked_conditions();

}  // namespace chess_spec::crosscheck
