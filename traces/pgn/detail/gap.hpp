#pragma once

// The text before, between and after games: comments, prose, markup or binary data. Reading it finds where the next
// game starts.

#include <gsl/pointers>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/game_builder.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/detail/token.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

class Gap {
 public:
  /// `lexer` reads `text`.
  Gap(TextStream& text, PgnLexer& lexer) : text_{&text}, lexer_{&lexer} {}

  /// Reads up to the next game, an error or the end of the text. `ended` is the game that one of its own tokens has
  /// just closed, if any. That game is warned of a second result marker.
  void read(GameBuilder* ended = nullptr);
  /// Moves what was read, up to and including `last_line`, into a game. Ignored text raises `warning` there.
  void give_to(GameBuilder& builder, WarningKind warning, std::int64_t last_line);

  /// A comment that is never closed, or is over a limit.
  [[nodiscard]] const std::optional<SyntaxError>& error() const { return error_; }
  [[nodiscard]] bool has_ignored_text() const { return ignored_count_ > 0; }
  [[nodiscard]] std::optional<Place> prose_start() const { return prose_start_; }

 private:
  bool at_first_tag();
  bool at_second_marker(const PgnGame& game);
  void skip_second_marker(GameBuilder& ended);
  bool is_above_tags(const std::string& line);
  bool starts_game(const std::string& line);
  [[nodiscard]] bool starts_comment(const std::string& line) const;
  std::optional<std::size_t> label_length(const std::string& line);
  void keep_comment(Token token);
  void ignore(const std::string& line, std::size_t markup);

  gsl::not_null<TextStream*> text_;
  gsl::not_null<PgnLexer*> lexer_;
  std::vector<Token> tokens_;  ///< comments and ignored text
  std::size_t comment_bytes_ = 0;
  std::size_t ignored_count_ = 0;  ///< includes the pieces of ignored text that `tokens_` had no room for
  std::optional<Place> prose_start_;
  std::optional<SyntaxError> error_;
  bool is_binary_ = false;  ///< a NUL has been seen
};

}  // namespace chess_spec::traces::detail
