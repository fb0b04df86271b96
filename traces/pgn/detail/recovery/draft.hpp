#pragma once

// What recovery has made of a game so far, in bounded memory: its tokens and its warnings.

#include <gsl/pointers>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/detail/lexer.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// After an error a draft keeps nothing more, but tags.
class Draft {
 public:
  explicit Draft(TextStream& text);

  PgnGame game;  ///< has what no token says, such as the warnings
  std::vector<Token> tags;
  std::vector<Token> movetext;
  std::size_t last_tag_block = 0;  ///< where the first tag after the last blank line is

  /// Takes a token that has just been read.
  void keep(Token&& token);
  /// Notes that the text up to the present place belongs to the game, and starts at `line`.
  void extend(std::int64_t line);
  /// Skips so many bytes, or with 0 the rest of the line. `room` is for how many pieces of prose to keep.
  void set_aside(WarningKind warning, std::size_t length, std::size_t room = limits::warnings);
  /// Adds a warning that quotes `text`. `doubtful` is as for is_finding().
  void warn(WarningKind kind, std::int64_t line, std::string_view text, bool doubtful = false);
  void fail(Place place, std::string message);
  /// The bytes in UTF-8. The first that seem to be in another encoding get a warning.
  std::string decoded(std::string bytes, std::int64_t line);

  /// Null if there is no such tag.
  [[nodiscard]] const Token* tag(const std::string& name) const;
  [[nodiscard]] TextStream& text() const { return *text_; }
  [[nodiscard]] bool has_failed() const { return failed_; }
  [[nodiscard]] bool has_set_aside() const { return set_aside_.pieces > 0; }
  /// Whether only spaces and text that was set aside have come on this line.
  [[nodiscard]] bool at_line_start() const { return text_->place().line > end_line_; }

 private:
  struct Unplayed {
    std::size_t pieces = 0;
    std::size_t bytes = 0;
    bool is_full = false;
  };

  void keep_for_check(Token token, Unplayed& so_far, std::size_t room);
  void refuse_over_limit(Place place, std::size_t limit, std::string_view what);

  gsl::not_null<TextStream*> text_;
  std::unordered_map<std::string, std::size_t> tag_index_;
  std::int64_t end_line_ = 0;
  std::size_t elements_ = 0;
  std::size_t bytes_ = 0;
  std::size_t tag_bytes_ = 0;
  Unplayed escapes_;
  Unplayed set_aside_;
  bool warned_of_encoding_ = false;
  bool failed_ = false;
  bool over_limit_ = false;
};

}  // namespace chess_spec::traces::detail
