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
constexpr int deepest_value = 20;
constexpr int deepest_expression = 200;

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

/// The characters that the text between two quotation marks stands for.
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

bool is_integer(std::string_view word) {
  if (word.starts_with('-')) word.remove_prefix(1);
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  return error == std::errc{} and end == word.data() + word.size();
}

/// A literal, or else a name.
Expression meaning_of_word(const std::string& word) {
  if (word == "nil") return {.term = {Term::Kind::nil}};
  if (word == "true" or word == "false") return {.term = {Term::Kind::boolean, word}};
  if (is_integer(word)) return {.term = {Term::Kind::number, word}};
  if (word.starts_with('<') and word.ends_with('>'))
    return {.term = {Term::Kind::quote, word.substr(1, word.size() - 2)}};
  return {.kind = Expression::Kind::name, .name = word};
}

/// The expression that a short form abbreviates.
Expression spelled_out(const Term& term) {
  if (term.kind != Term::Kind::record) return {.term = term};
  Expression record{.kind = Expression::Kind::compound, .term = {term.kind, term.text}};
  for (const Term& field : term.parts) record.parts.push_back(spelled_out(field));
  return record;
}

class Reader {
 public:
  Reader(std::string_view text, int deepest) : size_{text.size()}, rest_{text}, deepest_{deepest} {}

  ReadExpression whole_text() {
    ReadExpression read{expression(0), 0};
    read.length = size_ - rest_.size();
    const bool is_call = read.expression.kind == Expression::Kind::call;
    if (is_call and (take("=") or take("fails") or take("FAILS"))) return read;
    skip_spaces();
    if (not rest_.empty()) fail("the end");
    return read;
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
  Expression with_parts(Expression whole, std::string_view closer, int depth) {
    while (not take(closer)) {
      if (not whole.parts.empty() and not take(",")) fail("a comma or " + std::string{closer});
      whole.parts.push_back(expression(depth + 1));
    }
    return whole;
  }

  Expression compound(Term without_parts, std::string_view closer, int depth) {
    return with_parts({.kind = Expression::Kind::compound, .term = std::move(without_parts)}, closer, depth);
  }

  Expression string_or_character() {
    const char mark = rest_.front();
    std::size_t end = 1;
    while (end < rest_.size() and rest_[end] != mark) end += rest_[end] == '\\' ? 2U : 1U;
    if (end >= rest_.size()) fail("a text with its closing quote");
    std::string characters = unescaped(rest_.substr(1, end - 1));
    rest_.remove_prefix(end + 1);
    if (mark == '\'') return {.term = {Term::Kind::character, std::move(characters)}};
    // In VDM the empty string is the empty sequence.
    if (characters.empty()) return {.kind = Expression::Kind::compound, .term = {Term::Kind::sequence}};
    return {.term = {Term::Kind::string, std::move(characters)}};
  }

  Expression short_form(const Term& first, int depth) {
    rest_.remove_prefix(short_form_length);
    if (not take(move_sign)) return spelled_out(first);
    return {.kind = Expression::Kind::compound,
            .term = {Term::Kind::record, "Move"},
            .parts = {spelled_out(first), expression(depth + 1)}};
  }

  /// `word` is "mk_Move" or "mk_BM`Move".
  Expression record(const std::string& word, int depth) {
    const std::size_t tick = word.find('`');
    if (not take("(")) fail("(");
    return compound({Term::Kind::record, word.substr(tick == std::string::npos ? record_prefix.size() : tick + 1)}, ")",
                    depth);
  }

  Expression changes(const std::string& name, int depth) {
    Expression changed{.kind = Expression::Kind::changed, .name = name};
    while (not take("]")) {
      const bool removes = take("-");
      if (not removes and not take("+")) fail("-, + or ]");
      const auto kind = removes ? Expression::Kind::removal : Expression::Kind::addition;
      changed.parts.push_back({.kind = kind, .parts = {expression(depth + 1)}});
    }
    return changed;
  }

  Expression expression(int depth) {
    if (depth > deepest_) fail("fewer brackets");
    if (take("{")) return compound({Term::Kind::set}, "}", depth);
    if (take("[")) return compound({Term::Kind::sequence}, "]", depth);
    if (rest_.starts_with('"') or rest_.starts_with('\'')) return string_or_character();
    if (const auto first = read_short_form(rest_.substr(0, short_form_length))) return short_form(*first, depth);
    const std::string word = take_word();
    if (word.starts_with(record_prefix)) return record(word, depth);
    if (take("(")) return with_parts({.kind = Expression::Kind::call, .name = word}, ")", depth);
    if (take("[")) return changes(word, depth);
    return meaning_of_word(word);
  }

  std::size_t size_;
  std::string_view rest_;
  int deepest_;
};

}  // namespace

ReadExpression read_expression(std::string_view text) { return Reader{text, deepest_expression}.whole_text(); }

Term spelled_value(const Expression& expression) {
  if (expression.kind == Expression::Kind::literal) return expression.term;
  if (expression.kind == Expression::Kind::name) return {Term::Kind::verbatim, expression.name};
  if (expression.kind != Expression::Kind::compound)
    throw std::invalid_argument{"expected a value that is written out, but found " + expression.name +
                                " with brackets"};
  Term value = expression.term;
  for (const Expression& part : expression.parts) value.parts.push_back(spelled_value(part));
  return value.kind == Term::Kind::set ? set_term(std::move(value.parts)) : value;
}

Term read_value(std::string_view text) { return spelled_value(Reader{text, deepest_value}.whole_text().expression); }

}  // namespace chess_spec::detail
