#include "chess_spec/traces/pgn/detail/paragraph.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/detail/results.hpp"

namespace chess_spec::traces::detail {
namespace {

constexpr std::size_t line_width = 79;

}  // namespace

void Paragraph::add(std::string_view word) {
  flush();
  word_ = std::exchange(prefix_, "").append(word);
}

void Paragraph::close(std::string_view text) {
  if (word_.size() + text.size() > line_width) flush();
  word_ += text;
}

void Paragraph::attach(std::string_view word, bool may_indent) {
  if (may_indent and word_.size() + 1 + word.size() > line_width) end_line();
  word_.append(" ").append(word);
}

void Paragraph::end_line() {
  flush();
  text_ += '\n';
  column_ = 0;
}

std::string Paragraph::finish() {
  end_line();
  return std::move(text_);
}

void Paragraph::flush() {
  if (word_.empty()) return;
  const bool fits = column_ + 1 + word_.size() <= line_width;
  if (column_ > 0) text_ += fits ? ' ' : '\n';
  column_ = (column_ > 0 and fits ? column_ + 1 : 0) + word_.size();
  text_ += std::exchange(word_, "");
}

void add_comment(Paragraph& paragraph, std::string_view comment) {
  // Only a comment that runs to the end of its line can hold a }.
  const bool braces = comment.find('}') == std::string_view::npos;
  paragraph.open(braces ? "{" : "; ");
  const bool may_indent = braces and comment.find('{') == std::string_view::npos;
  std::string_view before;
  for (comment = support::trimmed(comment); not comment.empty();) {
    const std::string_view word{comment.begin(), std::find_if(comment.begin(), comment.end(), support::is_space)};
    comment = support::trimmed(comment.substr(word.size()));
    // At the start of a line, readers would take these for an escape, a tag or a new game.
    const bool unsafe = word[0] == '%' or (word[0] == '[' and not word.starts_with("[%")) or
                        (word.starts_with("1.") and detail::ends_with_result(before));
    const std::string last = braces and comment.empty() ? support::printable(word) + '}' : support::printable(word);
    if (std::exchange(before, word).empty() or (braces and not unsafe)) {
      paragraph.add(last);
    } else {
      paragraph.attach(last, may_indent);
    }
  }
  if (not braces) paragraph.end_line();
}

}  // namespace chess_spec::traces::detail
