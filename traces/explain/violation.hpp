#pragma once

// A broken contract, in words.

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::traces {

/// "breaks inv_BoardState: no two pieces share a square (FIDE 3.1)"
std::string headline(const contracts::Violation& violation);
/// The values that break the clause, the chain of calls and the source, on indented lines of at most 120 columns.
std::string particulars(const contracts::Violation& violation);
/// The contract, its clause, the values and the chain.
std::string one_line(const contracts::Violation& violation);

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
/// A value that a violation holds, in short. A long one keeps its beginning, which for a history is the newest moves.
std::string cut_short(const contracts::detail::Term& value, std::size_t most = 90);

}  // namespace detail
}  // namespace chess_spec::traces
