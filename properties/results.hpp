#pragma once

// What a run of check() or check_exhaustively() finds.

#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::detail::expressions {
class Assertion;
}

namespace chess_spec::properties {

/// How one property fared.
struct PropertyResult {
  Property property;
  std::optional<Counterexample> counterexample = nil;  ///< already shrunk
  std::uint64_t game = 0;                              ///< the number of the game that failed, from 1
  std::uint64_t cases = 0;                             ///< how many were generated, if it is not about games
  std::uint64_t discarded = 0;                         ///< how many of those cases RC_PRE discarded
  bool tried = true;                                   ///< false if it checked nothing
  /// Internal: the user's own assertion, if this is one. Its failure is no finding, since it is not the model's.
  const chess_spec::detail::expressions::Assertion* assertion = nullptr;
};

/// One cause of failure, with its shortest counterexample.
struct Finding {
  std::optional<Correction> defect;  ///< nil if no correction mends it
  PropertyResult shortest;
  /// The rules under which `shortest` was found: the run's, but with any defects corrected that would hide this one.
  Rules rules;
  std::vector<std::string_view> failing = {};  ///< all the properties that this cause breaks
};

struct CheckResult {
  std::uint64_t games = 0;
  std::uint64_t plies = 0;
  std::vector<PropertyResult> properties;
  std::vector<std::pair<std::string_view, std::uint64_t>> reached;  ///< each rare rule, and how often
  contracts::Counters counters;                                     ///< filled only if the options ask for coverage
  std::vector<Finding> findings = {};                               ///< in the order of the errata
};

}  // namespace chess_spec::properties
