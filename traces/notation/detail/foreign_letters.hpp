#pragma once

// Finds the piece letter in the text of a move, in whatever language that is written.

#include <string>
#include <string_view>

namespace chess_spec::traces::detail {

/// The part of a move that is its piece letter, whether that comes first or names a promotion. Empty if it has none.
std::string_view piece_letter(std::string_view text);
/// The move with `english` in place of `letter`, which is the view into `text` that piece_letter() gave.
std::string with_letter(std::string_view text, std::string_view letter, char english);
/// Whether the text is a move with a piece letter that English lacks.
bool has_foreign_letter(std::string_view text);

}  // namespace chess_spec::traces::detail
