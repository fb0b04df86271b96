#pragma once

// What the model's headers are written with: patterns such as color_is(c), and the long names of DEFINE and its kin.
// The prover has its own of both, as of vdm/collections.hpp.

#ifdef CHESS_SPEC_DETAIL_SYMBOLIC
#include "chess_spec/proof/symbolic/notation.hpp"
#include "chess_spec/proof/symbolic/patterns.hpp"
#else
#include "chess_spec/contracts/macros.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#endif
