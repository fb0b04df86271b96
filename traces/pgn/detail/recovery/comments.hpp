#pragma once

// Reads what stands between the words of a game: spaces of any kind, % lines, and comments, even if their braces do not
// pair.

#include "chess_spec/traces/pgn/detail/recovery/draft.hpp"

namespace chess_spec::traces::detail {

/// What the white space before a token held.
struct Spacing {
  bool blank_line = false;
  bool typographic = false;  ///< a word processor's space, such as U+00A0
};

/// Skips white space and % lines.
Spacing skip_spacing(Draft& draft);

/// Reads the comment that starts here with { or ;. False if it is never closed, so that the game ends in it.
bool read_comment(Draft& draft);

}  // namespace chess_spec::traces::detail
