#pragma once

// The theorem `fast-board`. The source of fast/ is run on unknown words, and held against spec/implicit/.

#include "chess_spec/proof/cases.hpp"

namespace chess_spec::detail::proof {

/// Settles one case, in both variants. Throws Undecided if the prover cannot follow the code.
CaseResult settle_fast_board(Question about);

}  // namespace chess_spec::detail::proof
