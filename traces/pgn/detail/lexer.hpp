#pragma once

// Cuts PGN into tokens, in bounded memory. Every token takes some text, so reading always goes on. All text but white
// space and % lines goes into some token, so none is lost in silence.

#include <gsl/pointers>

#include <cstddef>
#include <optional>
#include <string_view>

#include "chess_spec/traces/pgn/detail/tags.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/token.hpp"

namespace chess_spec::traces::detail {

/// What the white space before a token held.
struct Spacing {
  bool new_line = false;  ///< the token is the first on its line
  bool blank_line = false;
  bool typographic = false;  ///< a word processor's space, such as U+00A0
};

class PgnLexer {
 public:
  explicit PgnLexer(TextStream& text) : text_{&text} {}

  /// Skips white space and % lines.
  Spacing skip_spacing();

  /// Whether a tag starts here. Among tags, a [ before a letter or a quote is enough.
  bool at_tag(bool among_tags = false);
  /// The length of the markup that starts here, or 0.
  std::size_t markup_ahead();
  /// The word or * that starts here, not yet decoded.
  std::string_view peek_word();

  /// Takes the token that starts here. The text must not be at its end.
  Token next(bool among_tags = false);
  /// Takes a plain move, its number or both, without the cost of a Token. The view is empty if none starts here, and
  /// lasts until the text is next looked at.
  std::string_view next_plain();
  /// Takes so many bytes as an ignored token; or without a length, the rest of the line.
  Token ignore(std::optional<std::size_t> length = std::nullopt);

 private:
  Token open_or_draw_offer();
  Token brace_comment();
  std::size_t end_if_nested(std::size_t first_close, int open_braces);
  Token overlong_comment();
  Token line_comment();
  Token tag();
  std::optional<ScannedTag> scan_or_mend_tag();
  Token nag();
  Token word();
  std::size_t unbroken_ahead();

  Token take(Token::Kind kind, std::size_t length, std::string_view text = "", std::string_view value = "");
  bool game_starts_at(std::size_t offset);

  gsl::not_null<TextStream*> text_;
  bool at_line_start_ = true;  ///< only spaces and ignored text have come on this line
};

}  // namespace chess_spec::traces::detail
