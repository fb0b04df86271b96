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

/// At the start of a line, readers would take some words of a comment for an escape, a tag or a new game.
bool may_start_line(std::string_view word, std::string_view word_before) {
  const bool like_tag = word.starts_with('[') and not word.starts_with("[%");
  const bool like_new_game = word.starts_with("1.") and ends_with_result(word_before);
  return not word.starts_with('%') and not like_tag and not like_new_game;
}

}  // namespace

void Paragraph::add(std::string_view word) {
  flush();
  word_.append(prefix_).append(word);
  prefix_.clear();
}

void Paragraph::prefix_next(std::string_view text) { prefix_ += text; }

void Paragraph::suffix_last(std::string_view text) {
  if (word_.size() + text.size() > line_width) flush();
  word_ += text;
}

void Paragraph::add_comment(std::string_view comment) {
  // No comment in braces can hold a }, and some readers lose the moves after one that starts with ;.
  std::string plain{comment};
  if (plain.find('}') != std::string::npos) plain = support::replaced(support::replaced(plain, "{", "("), "}", ")");
  const bool may_indent = plain.find('{') == std::string::npos;
  prefix_next("{");
  std::string_view before;
  std::string_view rest = support::trimmed(plain);
  while (not rest.empty()) {
    const std::string_view word{rest.begin(), std::find_if(rest.begin(), rest.end(), support::is_space)};
    rest = support::trimmed(rest.substr(word.size()));
    std::string text = support::printable(word);
    if (rest.empty()) text += '}';
    if (before.empty() or may_start_line(word, before)) {
      add(text);
    } else {
      attach(text, may_indent);
    }
    before = word;
  }
}

std::string Paragraph::finish() {
  end_line();
  return std::move(text_);
}

/// Adds a word that must not start a line. If there is no room and it `may_indent`, the word goes on the next line
/// after a space. Otherwise the line grows past its width.
void Paragraph::attach(std::string_view word, bool may_indent) {
  if (may_indent and word_.size() + 1 + word.size() > line_width) end_line();
  word_.append(" ").append(word);
}

void Paragraph::end_line() {
  flush();
  text_ += '\n';
  column_ = 0;
}

/// Moves the last word into the text, on a new line if it does not fit.
void Paragraph::flush() {
  if (word_.empty()) return;
  if (column_ > 0) {
    const bool fits = column_ + 1 + word_.size() <= line_width;
    text_ += fits ? ' ' : '\n';
    column_ = fits ? column_ + 1 : 0;
  }
  text_ += word_;
  column_ += word_.size();
  word_.clear();
}

}  // namespace chess_spec::traces::detail
