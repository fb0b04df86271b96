#pragma once

// Recovery from untidy text, the stage between the lexer and the parser. It hands on text in the standard as the lexer
// cuts it. Other text it turns into the tokens that were meant, with a warning, or sets aside, or refuses. Nothing
// outside this folder depends on how, and no rule in it can lose a move in silence: see unplayed.hpp.

#include <gsl/pointers>

#include <optional>
#include <vector>

#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/recovery/draft.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// One game, ready for the parser.
struct Recovered {
  PgnGame game;  ///< has what no token says, such as the warnings. It has an error if the text is no game at all
  std::vector<Token> tags = {};
  std::vector<Token> movetext = {};
};

class Recovery {
 public:
  explicit Recovery(TextStream& text) : text_{&text}, next_{text} {}

  /// Nil after the last game.
  std::optional<Recovered> next_game();

 private:
  std::optional<Recovered> entry_at_end(Draft rest);

  gsl::not_null<TextStream*> text_;
  Draft next_;  ///< what has been read of the next game, and of the gap before it
  bool has_given_game_ = false;
  bool finished_ = false;
};

}  // namespace chess_spec::traces::detail
