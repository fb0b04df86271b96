#pragma once

// Tests the properties on many random games, and puts each failure down to its cause.

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/properties/exhaustive_check.hpp"  // IWYU pragma: export
#include "chess_spec/properties/property.hpp"          // IWYU pragma: export
#include "chess_spec/properties/results.hpp"           // IWYU pragma: export
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties {

struct CheckOptions {
  static constexpr std::uint64_t default_games = 2000;

  Rules rules = Rules::fide();
  std::uint64_t seed = 0;
  std::uint64_t games = default_games;
  std::optional<double> seconds = nil;       ///< stop after this long, even with games to go
  std::vector<std::string> properties = {};  ///< none means all
  unsigned jobs = 1;                         ///< more than one forks, so the caller must have no other thread
  bool coverage = false;                     ///< whether to count how often each function and clause is reached
  std::function<void(std::uint64_t games)> progress = {};  ///< is told how many games are done
  /// Internal: a user's own assertions. With any of them, no property is tested unless it is named.
  std::vector<const chess_spec::detail::expressions::Assertion*> assertions = {};
};

/// Tests the properties on random legal games, at this thread's level of checking. Game n depends only on the seed
/// and the rules, so the result is the same for any number of jobs.
CheckResult check(const CheckOptions& options);

}  // namespace chess_spec::properties
