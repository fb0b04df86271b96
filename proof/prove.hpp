#pragma once

// Proves theorems: each of their functions, and the lemmas that these rest on.

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

/// A listener that is told the number and the share of the cases that are done.
using Progress = std::function<void(std::uint64_t, double)>;

/// Gives a verdict on each named theorem, or on all if none is named. If one of them rests on another theorem that
/// fails, that gets a verdict too. After an interrupt, what is left is undecided.
std::vector<Verdict> prove(Rules rules, const std::vector<std::string>& names, unsigned jobs,
                           const Progress& progress = {});

}  // namespace chess_spec::detail::proof
