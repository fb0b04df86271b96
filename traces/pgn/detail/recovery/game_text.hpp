#pragma once

// Reads the text of one game, and finds where that game ends. What the standard has a token for is left to the lexer.

#include "chess_spec/traces/pgn/detail/recovery/draft.hpp"

namespace chess_spec::traces::detail {

/// Reads from the start of a game to its end. True if one of the game's own tokens closed it. Otherwise the text has
/// ended, or the next game has begun. `next` gets any tags that were read before it was clear that they are its own.
bool read_game_text(Draft& draft, Draft& next);

}  // namespace chess_spec::traces::detail
