#pragma once

// One piece of PGN text, as the lexer hands it to the builder of a game.

#include <cstdint>
#include <optional>
#include <string>

#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

struct Token {
  enum class Kind : std::uint8_t {
    word,  ///< a move, a number, a result, a sign or prose, or several of these without a space
    comment,
    nag,
    open,   ///< the ( of a variation
    close,  ///< the ) of a variation
    tag,
    stray,     ///< a quote, }, [, ] or $ that starts or ends nothing
    ignored,   ///< text that is no part of a game, for a warning to quote
    unclosed,  ///< a comment that ran up to the next game
    error,
  };

  Kind kind;
  Place place;
  /// The text in UTF-8. A tag has its name here, and an error or an unclosed comment has its message.
  std::string text = {};
  std::string value = {};  ///< only a tag has one
  std::optional<WarningKind> warning = std::nullopt;
  bool garbled = false;  ///< the text seems to be in another encoding than it was read in
};

}  // namespace chess_spec::traces::detail
