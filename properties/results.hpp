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
#include "chess_spec/properties/properties.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties {

struct PropertyResult {
  Property property;
  std::optional<Counterexample> counterexample = nil;  ///< shrunk
  std::uint64_t game = 0;                              ///< the first that failed, from 1
  std::uint64_t cases = 0;                             ///< those generated, if the property is not about games
  std::uint64_t discarded = 0;                         ///< of those
  bool tried = true;                                   ///< false if the run ended before anything gave it a case
};

/// One cause of failure, with its shortest counterexample.
struct Finding {
  std::optional<Correction> defect;  ///< nil if no correction mends it
  PropertyResult shortest;
  Rules rules;  ///< under which that was found: the run's, or with defects corrected that would hide this one
  std::vector<std::string_view> failing = {};  ///< all the properties that it breaks
};

struct CheckResult {
  std::uint64_t games = 0;
  std::uint64_t plies = 0;
  std::vector<PropertyResult> properties;
  std::vector<std::pair<std::string_view, std::uint64_t>> reached;  ///< each rare rule, and how often
  contracts::Counters counters;                                     ///< with `coverage`
  std::vector<Finding> findings = {};                               ///< in the order of the errata
};

}  // namespace chess_spec::properties
