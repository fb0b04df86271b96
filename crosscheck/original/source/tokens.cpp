#include "chess_spec/crosscheck/original/source/tokens.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {
namespace {

constexpr std::string_view byte_order_mark = "\ufeff";

bool is_in_name(char c) {
  return support::is_letter(c) or support::is_digit(c) or c == '_' or c == '`' or c == '\'' or not support::is_ascii(c);
}

/// The length of the space or the comment that starts the text, or 0. A comment that is not closed takes all the rest.
std::size_t blank_length(std::string_view text) {
  if (support::is_space(text[0])) return 1;
  if (not text.starts_with("--") and not text.starts_with("/*")) return 0;
  constexpr std::size_t opener_length = 2;
  const std::string_view closer = text.starts_with("--") ? "\n" : "*/";
  const std::size_t found = text.find(closer, opener_length);
  return found == std::string_view::npos ? text.size() : found + closer.size();
}

std::size_t token_length(std::string_view text) {
  if (text.starts_with("==")) return 2;
  const char first = text[0];
  std::size_t length = 1;
  if (first == '"' or first == '\'') {
    while (length < text.size() and text[length] != first) length += text[length] == '\\' ? 2U : 1U;
    return std::min(length + 1, text.size());
  }
  if (is_in_name(first)) {
    while (length < text.size() and is_in_name(text[length])) ++length;
  }
  return length;
}

}  // namespace

bool Token::is_name() const { return support::is_letter(text[0]); }

std::vector<Token> tokens_of(std::string_view source) {
  std::vector<Token> tokens;
  std::size_t offset = source.starts_with(byte_order_mark) ? byte_order_mark.size() : 0;
  while (offset < source.size()) {
    const std::string_view rest = source.substr(offset);
    if (const std::size_t blank = blank_length(rest); blank > 0) {
      offset += blank;
    } else {
      tokens.push_back({std::string{rest.substr(0, token_length(rest))}, offset});
      offset = tokens.back().end();
    }
  }
  return tokens;
}

}  // namespace chess_spec::crosscheck
