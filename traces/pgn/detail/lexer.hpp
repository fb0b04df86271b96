#pragma once

#include <gsl/pointers>

#include <cstddef>
#include <optional>
#include <string_view>

#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/token.hpp"

namespace chess_spec::traces::detail {

/// Cuts PGN into tokens, in bounded memory. Every token takes some text, so reading always goes on. All
/// text but white space and % lines goes into some token, so none is lost without a word.
class PgnLexer {
 public:
  struct Spacing {
    bool new_line = false;
    bool blank_line = false;
    bool odd_space = false;
  };

  explicit PgnLexer(TextStream& text) : text_{&text} {}

  /// Skips white space and % lines.
  Spacing skip_spacing();

  /// Among tags, a [ is taken for one with less ado.
  bool at_tag(bool among_tags = false);

  /// The token that starts here, which is not the end of the text.
  Token next(bool among_tags = false);

  /// The plain move or number that starts here, if any. It lasts until the next look.
  std::string_view next_plain();

  /// Leaves out so many bytes; or without a length, the rest of the line.
  Token ignore(std::optional<std::size_t> length = std::nullopt);

  /// The word or * that starts here, as it stands.
  std::string_view peek_word();

 private:
  /// A comment may hold anything but }. But if a game starts in it and another { comes first, its } was forgotten.
  Token brace_comment();

  /// Where a comment ends if its braces nest. That is `first_close` unless the game has a } to spare for each inner {.
  std::size_t later_closing_brace(std::size_t first_close, int open_braces);

  Token overlong_comment();

  Token line_comment();

  Token tag();

  Token nag();

  Token word();

  /// Skips `length` bytes, of which `text` may be a view.
  Token take(Token::Kind kind, std::size_t length, std::string_view text = "", std::string_view value = "");

  /// Whether the line at `offset` is a tag, or a first move that follows a result.
  bool game_starts_at(std::size_t offset);

  gsl::not_null<TextStream*> text_;
  bool at_line_start_ = true;  ///< but for spaces
};

}  // namespace chess_spec::traces::detail
