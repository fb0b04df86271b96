#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::traces {

/// Those that the rules leave uncorrected.
std::vector<Correction> defects_of(Rules rules);
/// Why something `fails` under these rules, found by trying the corrections: the defect that makes it fail alone, or
/// else one without which it does not. Nil if it fails with every correction too.
std::optional<Correction> defect_behind(Rules rules, const std::function<bool(Rules)>& fails);
/// "caused by the defect pawn-jump: see chess-spec errata pawn-jump"
std::string blame(Correction defect);

namespace detail {

/// What ends the call, if anything does.
std::optional<contracts::Violation> violation_in(const auto& call) {
  try {
    call();
  } catch (const contracts::Violation& violation) { return violation; }
  return std::nullopt;
}

/// The rules with one correction switched the other way.
Rules switched(Rules rules, Correction correction);
/// The corrections that, each switched alone, give rules of which this holds. Every search for a defect is this one.
std::vector<Correction> switches_that(Rules rules, const std::function<bool(Rules)>& holds,
                                      const std::vector<Correction>& among = defects_of(Rules::original()));
using contracts::detail::unaudited_level;
}  // namespace detail

}  // namespace chess_spec::traces
