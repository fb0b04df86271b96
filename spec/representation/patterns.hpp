#pragma once

// What the model's headers are written with: patterns such as color_is(c), and the notation under its long names,
// such as CHESS_SPEC_DEFINE. The prover's build gets its own version of both, as it does of vdm/collections.hpp.

#ifdef CHESS_SPEC_DETAIL_SYMBOLIC
#include "chess_spec/proof/symbolic/notation.hpp"  // IWYU pragma: export
#include "chess_spec/proof/symbolic/patterns.hpp"  // IWYU pragma: export
#else
#include "chess_spec/contracts/macros.hpp"                // IWYU pragma: export
#include "chess_spec/spec/representation/piece_sets.hpp"  // IWYU pragma: export
#endif
