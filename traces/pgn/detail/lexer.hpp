#pragma once

#include <cstdint>
#include <string>

#include "chess_spec/traces/pgn/detail/text_stream.hpp"

namespace chess_spec::traces::detail {

struct Token {
  enum class Kind : std::uint8_t { word, comment, nag, open, close, quote, tag, error, end };

  Kind kind;
  Place place;
  std::string text = {};            ///< a tag's name; an error's message
  std::string value = {};           ///< a tag's
  std::string_view departure = {};  ///< a warning's code
};

/// Cuts PGN into tokens, in bounded memory. Every token but `end` takes some text, so reading always goes on.
class PgnLexer {
 public:
  struct Spacing {
    bool blank_line = false;
    bool odd_space = false;
  };

  explicit PgnLexer(TextStream& text) : text_{&text} {}

  /// Skips white space and % lines.
  Spacing skip_spacing();
  bool at_tag();
  /// The token that starts here.
  Token next();

 private:
  Token brace_comment();
  Token overlong_comment();
  Token line_comment();
  Token tag();
  Token nag();
  Token word();
  Token take(Token::Kind kind, std::size_t length, std::string text = "");
  bool game_starts_at(std::size_t offset);

  TextStream* text_;
};

}  // namespace chess_spec::traces::detail
