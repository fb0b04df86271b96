#pragma once

// The text before, between and after games: comments, prose, markup or binary data. Reading it finds where the next
// game starts.

#include "chess_spec/traces/pgn/detail/recovery/draft.hpp"

namespace chess_spec::traces::detail {

/// Reads up to the next game, an error or the end of the text, into the draft of the `next` game. `ended` is the game
/// that one of its own tokens has just closed, if any. It gets what stands on its last line, any moves right below it,
/// and all that no other game follows.
void read_gap(Draft* ended, Draft& next);

}  // namespace chess_spec::traces::detail
