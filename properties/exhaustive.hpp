#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties {

/// Each with a description of its cases.
const std::vector<Property>& all_scopes();

struct ExhaustiveOptions {
  Rules rules = Rules::fide();
  std::vector<std::string> scopes = {};  ///< none means all
  unsigned jobs = 1;
  bool coverage = false;
  std::function<void(std::uint64_t positions, double share)> progress = {};
};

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
