#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::support {

/// Input that cannot be used. The message names the cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Text that is safe on a terminal: control characters and bytes that are not UTF-8 become escapes such as \x1b.
std::string printable(std::string_view text);

/// The length of the well-formed UTF-8 character that starts the text, or 0.
std::size_t utf8_length(std::string_view text);
/// printable(), but line feeds stay.
std::string printable_lines(std::string_view text);
/// In single quotes, and cut short if long.
std::string excerpt(std::string_view text);
std::string lower_case(std::string_view text);
std::string_view trimmed(std::string_view text);
std::vector<std::string> words_of(std::string_view text);
std::vector<std::string> lines_of(std::string_view text);
std::string replaced(std::string text, std::string_view from, std::string_view to);
/// Nil unless the whole word is digits.
std::optional<std::uint64_t> number_in(std::string_view word);
/// "1 game", "1,200 games"; `plural` where an s does not make it.
std::string counted(unsigned long long count, std::string_view noun, std::string_view plural = "");
std::string grouped(unsigned long long number);
/// "a", "a and b", "a, b and c"
std::string listed(const std::vector<std::string>& items);
/// "; did you mean replay?", or "" if no candidate is near.
std::string suggestion(std::string_view word, const std::vector<std::string>& candidates);
/// What errno says.
std::string system_error_text();

constexpr bool is_ascii(char c) { return (c & 0x80) == 0; }
constexpr bool is_digit(char c) { return c >= '0' and c <= '9'; }
constexpr bool is_upper(char c) { return c >= 'A' and c <= 'Z'; }
constexpr bool is_letter(char c) { return is_upper(c) or (c >= 'a' and c <= 'z'); }
constexpr bool is_space(char c) { return c == ' ' or (c >= '\t' and c <= '\r'); }

/// utf8_length() of a text that is not empty, but a byte that starts no character counts as one.
inline std::size_t character_length(std::string_view text) {
  return is_ascii(text[0]) ? 1 : std::max<std::size_t>(utf8_length(text), 1);
}

}  // namespace chess_spec::support
