#pragma once

// Hands the tokens of one game from the lexer to the builder, and finds where that game ends.

#include <vector>

#include "chess_spec/traces/pgn/detail/game_builder.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/token.hpp"

namespace chess_spec::traces::detail {

struct GameEnd {
  /// One of the game's own tokens closed it. Otherwise the next game has begun, or the text has ended.
  bool closed = false;
  /// Tags that were read before it was clear that they start the next game.
  std::vector<Token> next_games_tags = {};
};

/// Reads from the start of a game to its end. `lexer` reads `text`.
GameEnd read_game_text(TextStream& text, PgnLexer& lexer, GameBuilder& builder);

}  // namespace chess_spec::traces::detail
