#pragma once

// What the prover does with a case that it is sent.

#include "chess_spec/proof/cases.hpp"

namespace chess_spec::detail::proof {

/// Tries the strategies of attempt.hpp in turn, the cheapest first. Where the prover gives up, the result has a doubt.
CaseResult settle_case(const Case& request);

}  // namespace chess_spec::detail::proof
