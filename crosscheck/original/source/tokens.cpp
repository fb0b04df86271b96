#include "chess_spec/crosscheck/original/source/tokens.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::crosscheck {
namespace {

bool is_in_name(char c) {
  return support::is_letter(c) or support::is_digit(c) or c == '_' or c == '`' or c == '\'' or (c & 0x80) != 0;
}

std::size_t length_through(std::string_view text, std::string_view closer) {
  const std::size_t found = text.find(closer, 2);
  return found == std::string_view::npos ? text.size() : found + closer.size();
}

std::size_t token_length(std::string_view text) {
  std::size_t length = 1;
  if (text[0] == '"' or text[0] == '\'') {
    while (length < text.size() and text[length] != text[0]) length += text[length] == '\\' ? 2U : 1U;
    return std::min(length + 1, text.size());
  }
  while (is_in_name(text[0]) and length < text.size() and is_in_name(text[length])) ++length;
  return text.starts_with("==") ? 2 : length;
}

}  // namespace

bool Token::is_name() const { return support::is_letter(text[0]); }

std::vector<Token> tokens_of(std::string_view source) {
  std::vector<Token> tokens;
  for (std::size_t offset = source.starts_with("\ufeff") ? 3 : 0; offset < source.size();) {
    const std::string_view rest = source.substr(offset);
    if (support::is_space(rest[0])) {
      ++offset;
    } else if (rest.starts_with("--") or rest.starts_with("/*")) {
      offset += length_through(rest, rest[0] == '-' ? "\n" : "*/");
    } else {
      tokens.push_back({std::string{rest.substr(0, token_length(rest))}, offset});
      offset = tokens.back().end();
    }
  }
  return tokens;
}

}  // namespace chess_spec::crosscheck
