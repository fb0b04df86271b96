#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace chess_spec::traces::detail {

/// Fills lines with words.
class Paragraph {
 public:
  void add(std::string_view word);
  /// No break comes between this and the next word, or the last.
  void open(std::string_view text) { prefix_ += text; }
  void close(std::string_view text);
  /// Adds a word that must not start a line. Where it `may_indent`, a space does that if there is no more room.
  void attach(std::string_view word, bool may_indent);
  void end_line();
  std::string finish();

 private:
  void flush();

  std::string text_;
  std::string word_;
  std::string prefix_;
  std::size_t column_ = 0;
};

void add_comment(Paragraph& paragraph, std::string_view comment);

}  // namespace chess_spec::traces::detail
