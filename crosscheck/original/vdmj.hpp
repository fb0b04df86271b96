#pragma once

// Includes the headers that put questions to VDMJ, live or recorded.

#include "chess_spec/crosscheck/original/questions/evaluation.hpp"    // IWYU pragma: export
#include "chess_spec/crosscheck/original/questions/inventory.hpp"     // IWYU pragma: export
#include "chess_spec/crosscheck/original/questions/question.hpp"      // IWYU pragma: export
#include "chess_spec/crosscheck/original/questions/random_calls.hpp"  // IWYU pragma: export
#include "chess_spec/crosscheck/original/questions/streams.hpp"       // IWYU pragma: export
#include "chess_spec/crosscheck/original/vdmj/expression.hpp"         // IWYU pragma: export
#include "chess_spec/crosscheck/original/vdmj/live.hpp"               // IWYU pragma: export
#include "chess_spec/crosscheck/original/vdmj/recording.hpp"          // IWYU pragma: export
#include "chess_spec/crosscheck/original/vdmj/reply.hpp"              // IWYU pragma: export
#include "chess_spec/crosscheck/original/vdmj/vdmj.hpp"               // IWYU pragma: export
