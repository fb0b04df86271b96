#pragma once

// Where a word of movetext ends. People put spaces into moves, and leave them out between moves.

#include <cstddef>
#include <string_view>

namespace chess_spec::traces::detail {

/// The word that starts the text. It may hold spaces, as "N f3" and "1 - 0" do, or end without one.
std::string_view word_at(std::string_view text);
/// Measures a number, a move or both, if they are as the standard has them and no word could join them. Otherwise 0.
std::size_t standard_length(std::string_view text);
/// Measures all up to a space or a bracket, or through a comma. The text must not be empty.
std::size_t unbroken_length(std::string_view text);
/// Measures the digits, if any, and the dots of a move number. Digits without a dot give 0.
std::size_t number_length(std::string_view text);

}  // namespace chess_spec::traces::detail
