#pragma once

// Reads a game's tags, even if they are damaged, misnamed or repeated.

#include <cstddef>
#include <string_view>

#include "chess_spec/traces/pgn/detail/recovery/draft.hpp"

namespace chess_spec::traces::detail {

/// A tag that is longer than this is not mended, nor looked for in a comment.
inline constexpr std::size_t long_tag_bytes = 4096;

/// Whether the text starts with something meant as a tag, well-formed or not. Less is needed at the start of a line.
bool starts_like_tag(std::string_view text, bool at_line_start);
/// Whether the text starts with a tag that has its name, both quotes and both brackets.
bool is_whole_tag(std::string_view text);
/// Reads the tag that starts here. If it shows that another game has begun, that game's tags so far go to `next`, and
/// the answer is false.
bool read_tag(Draft& draft, bool after_blank_line, Draft& next);

}  // namespace chess_spec::traces::detail
