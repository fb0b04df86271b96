#pragma once

// All of winnability: whether a side can still mate, in full or at a glance, and why.

#include "chess_spec/traces/winnability/decision.hpp"  // IWYU pragma: export
#include "chess_spec/traces/winnability/glance.hpp"    // IWYU pragma: export
#include "chess_spec/traces/winnability/reasons.hpp"   // IWYU pragma: export
