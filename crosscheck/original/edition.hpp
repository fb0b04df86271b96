#pragma once

// Includes the headers that read and correct the user's copy of the VDM++ model.

#include "chess_spec/crosscheck/original/corrections/corrected_copy.hpp"   // IWYU pragma: export
#include "chess_spec/crosscheck/original/corrections/corrector.hpp"        // IWYU pragma: export
#include "chess_spec/crosscheck/original/corrections/vdm_corrections.hpp"  // IWYU pragma: export
#include "chess_spec/crosscheck/original/questions/inventory.hpp"          // IWYU pragma: export
#include "chess_spec/crosscheck/original/source/definitions.hpp"           // IWYU pragma: export
#include "chess_spec/crosscheck/original/source/edition.hpp"               // IWYU pragma: export
#include "chess_spec/crosscheck/original/source/edits.hpp"                 // IWYU pragma: export
#include "chess_spec/crosscheck/original/source/locations.hpp"             // IWYU pragma: export
#include "chess_spec/crosscheck/original/source/sources.hpp"               // IWYU pragma: export
#include "chess_spec/crosscheck/original/source/tokens.hpp"                // IWYU pragma: export
