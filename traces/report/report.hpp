#pragma once

// All the reports: a verdict as text and as JSON, the coverage table, and the two HTML pages.

#include "chess_spec/traces/report/coverage_table.hpp"  // IWYU pragma: export
#include "chess_spec/traces/report/errata_page.hpp"     // IWYU pragma: export
#include "chess_spec/traces/report/replay_page.hpp"     // IWYU pragma: export
#include "chess_spec/traces/report/verdict_json.hpp"    // IWYU pragma: export
#include "chess_spec/traces/report/verdict_text.hpp"    // IWYU pragma: export

// A program written against a release may rely on this header for the following too.
#include "chess_spec/traces/notation/names.hpp"  // IWYU pragma: export
#include "chess_spec/traces/replay/replay.hpp"   // IWYU pragma: export
