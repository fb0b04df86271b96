#pragma once

// Includes the headers that compare VDMJ's answers with those of the C++.

#include "chess_spec/crosscheck/original/comparison/comparison.hpp"       // IWYU pragma: export
#include "chess_spec/crosscheck/original/comparison/description.hpp"      // IWYU pragma: export
#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"     // IWYU pragma: export
#include "chess_spec/crosscheck/original/comparison/fide_difference.hpp"  // IWYU pragma: export
#include "chess_spec/crosscheck/original/comparison/json_report.hpp"      // IWYU pragma: export
#include "chess_spec/crosscheck/original/comparison/report.hpp"           // IWYU pragma: export
#include "chess_spec/crosscheck/original/comparison/shrinking.hpp"        // IWYU pragma: export
