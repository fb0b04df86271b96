#pragma once

// What most tests are written with: the parts in helpers/, and short names for what they use all the time.

#include "catch.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/positions.hpp"  // IWYU pragma: export
#include "helpers/shell.hpp"      // IWYU pragma: export
#include "helpers/verdicts.hpp"   // IWYU pragma: export
#include "helpers/violated.hpp"   // IWYU pragma: export

namespace chess_spec::testing {

using namespace traces;
using support::lines_of;
using support::read_file;
using support::replaced;
using support::words_of;

}  // namespace chess_spec::testing
