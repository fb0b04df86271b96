#pragma once

// The few lines of fast/ that the prover does not run are tried on samples, so that an edit there is not called proved.

#include <optional>

#include "chess_spec/proof/counterexample.hpp"
#include "chess_spec/proof/verdict.hpp"

namespace chess_spec::detail::proof {

/// Nil if they pass. Otherwise the theorem is refuted, or undecided if no position was found that shows the fault.
std::optional<Verdict> failure_of_fast_samples();

/// Looks for a fault along one long game. It is for code that the prover cannot follow.
std::optional<Counterexample> fast_fault_in_a_game();

}  // namespace chess_spec::detail::proof
