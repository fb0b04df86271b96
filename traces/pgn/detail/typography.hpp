#pragma once

// The spaces, dashes and other characters that a word processor puts in place of PGN's plain ones.

#include <cstddef>
#include <string>
#include <string_view>

namespace chess_spec::traces::detail {

/// This counts as a space, since files that were joined have one in the middle.
inline constexpr std::string_view byte_order_mark = "\ufeff";
/// No space takes more bytes than this.
inline constexpr std::size_t longest_space = 3;

/// The length of the one space that starts the text, whether plain or a word processor's; or 0.
std::size_t space_length(std::string_view text);
/// The first offset from this one on where no space starts.
std::size_t after_spaces(std::string_view text, std::size_t offset);

/// The text with plain dashes and spaces, and with ... and 1/2 spelt out.
std::string without_typography(std::string_view text);

}  // namespace chess_spec::traces::detail
