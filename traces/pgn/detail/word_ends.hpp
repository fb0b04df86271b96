#pragma once

// Where a word of movetext ends. People put spaces into moves, and leave them out between moves.
// Each function gives the length in bytes of something that starts the text, or 0 if no such thing does.

#include <cstddef>
#include <string_view>

namespace chess_spec::traces::detail {

/// Measures a word, which may hold spaces, as "N f3" and "1 - 0" do, or end without one. The text must not be empty.
std::size_t word_length(std::string_view text);
/// A quick word_length() for a plain move, its number or both. It gives 0 where the next word could join this one.
std::size_t plain_length(std::string_view text);
/// Measures all up to a space or a bracket, or through a comma. The text must not be empty.
std::size_t unbroken_length(std::string_view text);
/// Measures the digits, if any, and the dots of a move number. Digits without a dot give 0.
std::size_t number_length(std::string_view text);

}  // namespace chess_spec::traces::detail
