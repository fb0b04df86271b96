#include "chess_spec/expressions/syntax/reader.hpp"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/expressions/syntax/short_forms.hpp"

namespace chess_spec::detail {
namespace {

// How deep brackets may nest, so that no text overflows the stack.
constexpr int deepest = 20;

constexpr std::string_view spaces = " \t\r\n";
constexpr std::string_view word_ends = "([{,)]}= \t\r\n";
constexpr std::string_view record_prefix = "mk_";

char escaped_by(char letter) {
  switch (letter) {
    case 'n': return '\n';
    case 't': return '\t';
    case 'r': return '\r';
    default: return letter;
  }
}

bool is_integer(std::string_view word) {
  if (word.starts_with('-')) word.remove_prefix(1);
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  return error == std::errc{} and end == word.data() + word.size();
}

Term meaning_of_word(const std::string& word) {
  if (word == "nil") return {Term::Kind::nil};
  if (word == "true" or word == "false") return {Term::Kind::boolean, word};
  if (is_integer(word)) return {Term::Kind::number, word};
  if (word.starts_with('<') and word.ends_with('>')) return {Term::Kind::quote, word.substr(1, word.size() - 2)};
  return {Term::Kind::verbatim, word};
}

class Reader {
 public:
  explicit Reader(std::string_view text) : size_{text.size()}, rest_{text} {}

  Term whole_text() {
    Term whole = value(0);
    skip_spaces();
    if (not rest_.empty()) fail("the end");
    return whole;
  }

 private:
  [[noreturn]] void fail(const std::string& expected) const {
    const std::string found = rest_.empty() ? "the end" : '\'' + std::string{rest_.substr(0, 12)} + '\'';
    throw std::invalid_argument{"expected " + expected + " at character " + std::to_string(size_ - rest_.size() + 1) +
                                ", but found " + found};
  }

  void skip_spaces() { rest_.remove_prefix(std::min(rest_.find_first_not_of(spaces), rest_.size())); }

  /// Reads past the symbol if it comes next.
  bool take(std::string_view symbol) {
    skip_spaces();
    if (not rest_.starts_with(symbol)) return false;
    rest_.remove_prefix(symbol.size());
    return true;
  }

  std::string take_word() {
    const std::string_view word = rest_.substr(0, rest_.find_first_of(word_ends));
    if (word.empty()) fail("a value");
    rest_.remove_prefix(word.size());
    return std::string{word};
  }

  /// Adds the parts up to the closing bracket.
  Term with_parts(Term whole, std::string_view closer, int depth) {
    while (not take(closer)) {
      if (not whole.parts.empty() and not take(",")) fail("a comma or " + std::string{closer});
      whole.parts.push_back(value(depth + 1));
    }
    return whole;
  }

  Term string_or_character() {
    const char mark = rest_.front();
    std::size_t end = 1;
    while (end < rest_.size() and rest_[end] != mark) end += rest_[end] == '\\' ? 2U : 1U;
    if (end >= rest_.size()) fail("a text with its closing quote");
    std::string characters = unescaped(rest_.substr(1, end - 1));
    rest_.remove_prefix(end + 1);
    if (mark == '\'') return {Term::Kind::character, std::move(characters)};
    // In VDM the empty string is the empty sequence.
    if (characters.empty()) return {Term::Kind::sequence};
    return {Term::Kind::string, std::move(characters)};
  }

  Term short_form(const Term& first, int depth) {
    rest_.remove_prefix(short_form_length);
    return take(move_sign) ? Term{Term::Kind::record, "Move", {first, value(depth + 1)}} : first;
  }

  /// `word` is "mk_Move" or "mk_BM`Move".
  Term record(const std::string& word, int depth) {
    const std::size_t tick = word.find('`');
    if (not take("(")) fail("(");
    return with_parts({Term::Kind::record, word.substr(tick == std::string::npos ? record_prefix.size() : tick + 1)},
                      ")", depth);
  }

  Term value(int depth) {
    if (depth > deepest) fail("fewer brackets");
    if (take("{")) return set_term(with_parts({}, "}", depth).parts);
    if (take("[")) return with_parts({Term::Kind::sequence}, "]", depth);
    if (rest_.starts_with('"') or rest_.starts_with('\'')) return string_or_character();
    if (const auto first = read_short_form(rest_.substr(0, short_form_length))) return short_form(*first, depth);
    const std::string word = take_word();
    return word.starts_with(record_prefix) ? record(word, depth) : meaning_of_word(word);
  }

  std::size_t size_;
  std::string_view rest_;
};

}  // namespace

std::string unescaped(std::string_view text) {
  std::string characters;
  while (not text.empty()) {
    std::size_t length = 1;
    if (text.starts_with("\\x") and text.size() >= 4) {
      unsigned byte = 0;
      length = static_cast<std::size_t>(std::from_chars(text.data() + 2, text.data() + 4, byte, 16).ptr - text.data());
      characters += static_cast<char>(byte);
    } else if (text.starts_with('\\')) {
      length = 2;
      characters += escaped_by(text.at(1));
    } else {
      characters += text.front();
    }
    text.remove_prefix(length);
  }
  return characters;
}

Term read_value(std::string_view text) { return Reader{text}.whole_text(); }

}  // namespace chess_spec::detail
