#pragma once

// VDM's sets, sequences and quantifiers. The model is compiled twice: to run, and by the prover, whose collections have
// members that are not known. The same choice is made in representation/patterns.hpp and in prelude.hpp.

#ifdef CHESS_SPEC_DETAIL_SYMBOLIC
#include "chess_spec/proof/symbolic/collections.hpp"  // IWYU pragma: export
#else
#include "chess_spec/spec/vdm/quantifiers.hpp"  // IWYU pragma: export
#include "chess_spec/spec/vdm/seq.hpp"          // IWYU pragma: export
#include "chess_spec/spec/vdm/set.hpp"          // IWYU pragma: export
#endif
