#pragma once

// A finished run of `check`, and what its forms have in common. text.hpp and json.hpp write those forms.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/properties/exhaustive_check.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties::detail {

struct CheckReport {
  Rules rules;
  std::uint64_t seed;
  CheckResult result;
  std::optional<std::vector<ScopeResult>> scopes = nil;  ///< nil unless the run was exhaustive
};

/// Whether the property was tried, and did not fail.
bool held(const PropertyResult& entry);

/// The rare rules that the run should have met, but did not. A short run cannot be blamed for missing one, nor can
/// rules with a defect, which may rule it out.
std::vector<std::string> rare_rules_missed(const CheckReport& report);

/// Whether nothing failed, and no rare rule was missed. A property of ours may be untried, as long as another held.
bool passed(const CheckReport& report);

// In the next two, `rules` are those under which the entry failed. For a finding they may differ from the run's.

/// A command that finds the entry's failure again.
std::string repeat_command(const CheckReport& report, Rules rules, const PropertyResult& entry);
/// The entry's counterexample as PGN. It is empty if there is no counterexample, or that is no game.
std::string counterexample_pgn(const CheckReport& report, Rules rules, const PropertyResult& entry);

/// All the counterexamples that are games, as PGN.
std::string counterexamples_pgn(const CheckReport& report);

}  // namespace chess_spec::properties::detail
