#pragma once

// Audits the model on every case of a scope: a family of positions that is small enough to try them all.

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/properties/property.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::properties {

/// The name of each scope, with a description of its cases.
const std::vector<Property>& all_scopes();

struct ExhaustiveOptions {
  Rules rules = Rules::fide();
  std::vector<std::string> scopes = {};  ///< none means all
  unsigned jobs = 1;
  bool coverage = false;  ///< whether to count how often each function and clause is reached
  std::function<void(std::uint64_t positions, double share)> progress = {};  ///< `share` of the work is done
};

/// How many positions a scope had, and how many of them end the game.
struct ScopeResult {
  std::string_view name;
  std::uint64_t positions = 0;
  std::uint64_t checkmates = 0;
  std::uint64_t stalemates = 0;
};

struct ExhaustiveResult {
  std::vector<ScopeResult> scopes;
  CheckResult verdicts;  ///< with a scope in the place of each property
};

/// Tries every case of the scopes at audit. The result is the same for any number of jobs.
/// Throws InputError for a name that is no scope.
ExhaustiveResult check_exhaustively(const ExhaustiveOptions& options);

}  // namespace chess_spec::properties
