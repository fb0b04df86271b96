#pragma once

// All of winnability: whether a side can still mate, in full or at a glance, and why.

#include "chess_spec/traces/winnability/at_a_glance.hpp"      // IWYU pragma: export
#include "chess_spec/traces/winnability/decision.hpp"         // IWYU pragma: export
#include "chess_spec/traces/winnability/decision_report.hpp"  // IWYU pragma: export

// A program written against a release may rely on this header for the following too.
#include "chess_spec/traces/notation/names.hpp"  // IWYU pragma: export
