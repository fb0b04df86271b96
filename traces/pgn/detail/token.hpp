#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

struct Token {
  enum class Kind : std::uint8_t {
    word,
    comment,
    nag,
    open,
    close,
    tag,
    stray,     ///< a quote, }, [, ] or $ that starts or ends nothing
    ignored,   ///< text that is no part of a game, for a warning to quote
    unclosed,  ///< a comment that ran up to the next game
    error,
  };

  Kind kind;
  Place place;
  std::string text = {};   ///< in UTF-8; a tag's name; an error's message
  std::string value = {};  ///< a tag's
  std::optional<WarningKind> warning = {};
  bool garbled = false;  ///< it seems to be in another encoding than it was read in
};

}  // namespace chess_spec::traces::detail
