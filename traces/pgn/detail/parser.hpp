#pragma once

// Parses the tokens of one game by the grammar of the standard (PGN 18), and guesses nothing:
//
//     game      = { tag } , elements , result
//     elements  = { number | move | nag | variation }
//     variation = "(" , elements , ")"
//
// A comment may stand anywhere, and so may text that is no part of the game.

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// Gives the game its tags, movetext and result, up to the first error. It may lack a result, and may get its tags and
/// its movetext in two calls.
void parse_game(std::span<const Token> tokens, PgnGame& game);

/// The error of a game that has more than `limit` of `what`.
std::string over_limit(std::size_t limit, std::string_view what);

}  // namespace chess_spec::traces::detail
