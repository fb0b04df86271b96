#pragma once

#include <string>
#include <string_view>

namespace chess_spec::traces::detail {

/// The part of a move that is its piece letter in any language, first or as a promotion. Empty if it has none.
std::string_view piece_letter(std::string_view text);
/// The move with `english` in place of that part.
std::string with_letter(std::string_view text, std::string_view letter, char english);
bool has_foreign_letter(std::string_view text);

}  // namespace chess_spec::traces::detail
