#pragma once

// A broken contract in words, and the defect behind it. Each part may also be included alone.

#include "chess_spec/contracts/checking.hpp"             // IWYU pragma: export
#include "chess_spec/traces/explain/defects.hpp"         // IWYU pragma: export
#include "chess_spec/traces/explain/violation_text.hpp"  // IWYU pragma: export
#include "chess_spec/traces/notation/text.hpp"           // IWYU pragma: export
