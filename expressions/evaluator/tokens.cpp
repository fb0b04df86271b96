#include "chess_spec/expressions/evaluator/tokens.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::detail::expressions {
namespace {

/// A longer sign comes before one that it starts with. The last few are not ours, and are read only to be refused.
constexpr auto signs = std::to_array<std::string_view>(
    {"...", "<=>", "|->", "=>", "<=", ">=", "<>", ".#", "**", "==", "!=", "&&", "||", "(", ")", "[",
     "]",   "{",   "}",   ",",  "|",  "&",  ".",  "=",  "<",  ">",  "+",  "-",  "*",  "^", "\\"});

bool is_in_a_word(char c) { return support::is_letter(c) or support::is_digit(c) or c == '_' or c == '`'; }

std::size_t length_of_run(std::string_view text, std::size_t from, bool (*belongs)(char)) {
  return static_cast<std::size_t>(std::ranges::find_if_not(text.substr(from), belongs) - text.begin());
}

/// None of these can stand in an expression. "[1,200 calls]" cannot either.
bool starts_with_mark(std::string_view rest, std::string_view token_before) {
  for (const std::string_view mark : {"<- decides", "FAILS", "FALSE:", "published:", "corrected:"}) {
    if (rest.starts_with(mark)) return true;
  }
  if (rest.starts_with("fails")) return token_before == ")";
  const std::size_t after_count = rest.find_first_not_of("0123456789,", 1);
  return rest.starts_with('[') and after_count > 1 and
         rest.substr(std::min(after_count, rest.size())).starts_with(" call");
}

std::size_t length_of_quoted(std::string_view rest, std::size_t place) {
  std::size_t end = 1;
  while (end < rest.size() and rest[end] != rest.front() and rest[end] != '\n') end += rest[end] == '\\' ? 2U : 1U;
  if (end >= rest.size() or rest[end] == '\n') throw Mistake{"this quotation is not closed", {place, place + 1}};
  return end + 1;
}

/// The kind and the length of the token that starts `rest`, at `place` in the whole text.
std::pair<Token::Kind, std::size_t> first_token(std::string_view rest, std::size_t place) {
  using enum Token::Kind;
  const char first = rest.front();
  if (support::is_digit(first)) {
    const std::size_t end = length_of_run(rest, 0, is_in_a_word);
    const bool has_fraction = rest.size() > end + 1 and rest[end] == '.' and support::is_digit(rest[end + 1]);
    return {number, has_fraction ? length_of_run(rest, end + 1, is_in_a_word) : end};
  }
  if (support::is_letter(first) or first == '@') return {word, length_of_run(rest, 1, is_in_a_word)};
  if (first == '"' or first == '\'') return {first == '"' ? string : character, length_of_quoted(rest, place)};
  if (first == '<' and rest.size() > 1 and support::is_letter(rest[1])) {
    const std::size_t end = length_of_run(rest, 1, is_in_a_word);
    if (rest.substr(end).starts_with('>')) return {quote, end + 1};
  }
  for (const std::string_view spelling : signs) {
    if (rest.starts_with(spelling)) return {sign, spelling.size()};
  }
  const std::size_t length = support::character_length(rest);
  const char* hint = first == '/' ? "; whole numbers are divided with div" : "";
  throw Mistake{support::excerpt(rest.substr(0, length)) + " has no meaning here" + hint, {place, place + length}};
}

}  // namespace

std::vector<Token> tokens_of(std::string_view text, TreeMarks marks) {
  std::vector<Token> tokens;
  for (std::size_t place = 0; place < text.size();) {
    const std::string_view rest = text.substr(place);
    if (support::is_space(rest.front())) {
      ++place;
    } else if (rest.starts_with("--")) {
      place += std::min(rest.find('\n'), rest.size());
    } else if (marks == TreeMarks::ignored and not tokens.empty() and starts_with_mark(rest, tokens.back().text)) {
      break;
    } else {
      const auto [kind, length] = first_token(rest, place);
      tokens.push_back({kind, rest.substr(0, length), {place, place + length}});
      place += length;
    }
  }
  const std::size_t end = tokens.empty() ? 0 : tokens.back().span.end;
  tokens.push_back({Token::Kind::end, "", {end, end}});
  return tokens;
}

}  // namespace chess_spec::detail::expressions
