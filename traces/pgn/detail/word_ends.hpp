#pragma once

#include <cstddef>
#include <string_view>

namespace chess_spec::traces::detail {

// Each of these gives the length of what starts the text, or 0 if that does not.

/// A word, in a text that is not empty. It may hold spaces, as "N f3" and "1 - 0" do, or end without one.
std::size_t word_length(std::string_view text);
/// The same, quickly, for a plain move, its number or both.
std::size_t plain_length(std::string_view text);
/// All up to a space or a bracket. A comma ends it, and belongs to it.
std::size_t unbroken_length(std::string_view text);
/// Digits, if any, and dots.
std::size_t number_length(std::string_view text);

}  // namespace chess_spec::traces::detail
