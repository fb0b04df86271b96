#pragma once

// What the definitions are written with: the contract notation, VDM's types, and the functions that contracts call.

#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/vdm/map.hpp"
#include "chess_spec/spec/vdm/table.hpp"

#ifdef CHESS_SPEC_DETAIL_SYMBOLIC
#include "chess_spec/proof/symbolic/notation.hpp"
#else
#include "chess_spec/contracts/notation.hpp"
#include "chess_spec/spec/representation/fingerprints.hpp"
#include "chess_spec/spec/representation/membership.hpp"
#endif
