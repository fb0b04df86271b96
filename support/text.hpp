#pragma once

// Small functions on text, and the error for bad input. traces::InputError is that error, so this header is installed,
// and must include no other header of the project.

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

// Characters. The classes are those of ASCII, whatever the locale.

constexpr bool is_ascii(char c) { return (c & 0x80) == 0; }
constexpr bool is_digit(char c) { return c >= '0' and c <= '9'; }
constexpr bool is_upper(char c) { return c >= 'A' and c <= 'Z'; }
constexpr bool is_letter(char c) { return is_upper(c) or (c >= 'a' and c <= 'z'); }
constexpr bool is_space(char c) { return c == ' ' or (c >= '\t' and c <= '\r'); }

/// The length of the well-formed UTF-8 character that starts the text, or 0.
std::size_t utf8_length(std::string_view text);

/// The length of the first character of a text that is not empty. A byte that starts no character counts as one.
inline std::size_t character_length(std::string_view text) {
  return is_ascii(text[0]) ? 1 : std::max<std::size_t>(utf8_length(text), 1);
}

// Cutting and changing text.

std::string lower_case(std::string_view text);
std::string_view trimmed(std::string_view text);
std::vector<std::string> words_of(std::string_view text);
std::vector<std::string> lines_of(std::string_view text);
/// Replaces every occurrence of `from`, which must not be empty.
std::string replaced(std::string text, std::string_view from, std::string_view to);
/// Gives no number unless the whole word is digits.
std::optional<std::uint64_t> number_in(std::string_view word);

// Wording a message.

/// Makes text safe for a terminal: control characters and bytes that are not UTF-8 become escapes such as \x1b.
std::string printable(std::string_view text);
/// Makes each line printable(), and keeps the line feeds.
std::string printable_lines(std::string_view text);
/// Puts the text in single quotes, and cuts it short if it is long.
std::string excerpt(std::string_view text);
/// Writes a number with commas, as "1,200".
std::string grouped(unsigned long long number);
/// Gives "1 game" or "1,200 games". `plural` is for a noun whose plural is not made with an s.
std::string counted(unsigned long long count, std::string_view noun, std::string_view plural = "");
/// Gives "a", "a and b" or "a, b and c".
std::string listed(const std::vector<std::string>& items);
/// Gives "; did you mean replay?" for a mistyped word, or "" if no candidate is near it.
std::string suggestion(std::string_view word, const std::vector<std::string>& candidates);
/// Gives the message for the present value of errno.
std::string system_error_text();

}  // namespace chess_spec::support
