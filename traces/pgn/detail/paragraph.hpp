#pragma once

// Fills the lines of a game's movetext with words and comments, to the width that the standard allows.

#include <cstddef>
#include <string>
#include <string_view>

namespace chess_spec::traces::detail {

class Paragraph {
 public:
  void add(std::string_view word);
  /// Puts text before the next word, without a space or a break.
  void prefix_next(std::string_view text);
  /// Puts text after the last word, without a space or a break unless the two are wider than a line.
  void suffix_last(std::string_view text);
  /// Adds a comment that has at least one word. If it has a }, its braces become parentheses.
  void add_comment(std::string_view comment);
  /// Gives the lines away, so this is the last call.
  std::string finish();

 private:
  void attach(std::string_view word, bool may_indent);
  void end_line();
  void flush();

  std::string text_;
  std::string word_;  ///< the last word, which is not yet in `text_` because it may still grow
  std::string prefix_;
  std::size_t column_ = 0;  ///< how long the last line of `text_` is
};

}  // namespace chess_spec::traces::detail
