#pragma once

// Traces a failure to a defect of the published model, by trying it again with corrections switched on or off.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::traces {

/// The defects that the rules leave uncorrected.
std::vector<Correction> defects_of(Rules rules);
/// Why something `fails` under these rules, found by trying the corrections: the defect that makes it fail alone, or
/// else one without which it does not. Nil if it fails with every correction too.
std::optional<Correction> defect_behind(Rules rules, const std::function<bool(Rules)>& fails);
/// "caused by the defect pawn-jump: see chess-spec errata pawn-jump"
std::string blame(Correction defect);

namespace detail {

/// Runs the call, and gives the violation that ends it, if one does.
std::optional<contracts::Violation> violation_in(const auto& call) {
  try {
    call();
  } catch (const contracts::Violation& violation) { return violation; }
  return std::nullopt;
}

/// The rules with one correction switched the other way.
Rules switched(Rules rules, Correction correction);
/// Switches each correction `among` these alone, and gives those for which the resulting rules pass the test.
std::vector<Correction> corrections_passing_when_switched(
    Rules rules, const std::function<bool(Rules)>& pass,
    const std::vector<Correction>& among = defects_of(Rules::original()));
/// The corrections `among` these that make the rules pass the test: each that does so when it is switched alone, or
/// else some that do so together, none of which can be spared. Empty if switching them all does not help either.
std::vector<Correction> corrections_that_decide(Rules rules, const std::function<bool(Rules)>& pass,
                                                const std::vector<Correction>& among);

}  // namespace detail

}  // namespace chess_spec::traces
