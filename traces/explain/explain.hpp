#pragma once

// Everything that explains a move or shows a defect. Each part may also be included alone.

#include "chess_spec/traces/explain/attempt.hpp"          // IWYU pragma: export
#include "chess_spec/traces/explain/explanation.hpp"      // IWYU pragma: export
#include "chess_spec/traces/explain/memory_io.hpp"        // IWYU pragma: export
#include "chess_spec/traces/explain/rulings.hpp"          // IWYU pragma: export
#include "chess_spec/traces/explain/witness_answers.hpp"  // IWYU pragma: export
