#pragma once

// Takes a word of movetext apart into its number, its move, its signs and its result.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/traces/notation/detail/warning_kinds.hpp"

namespace chess_spec::traces::detail {

/// A higher number counts as a move number only if it has a dot, or is due. A move in digits has four.
inline constexpr int highest_undotted_number = 999;

/// The parts of a word such as "12...Nf3!?+-". Any part may be empty.
struct Word {
  std::optional<int> number;
  std::size_t dots = 0;
  std::string move;             ///< all that is no other part, so it may be prose
  std::size_t move_column = 0;  ///< how many characters stand before the move
  std::vector<std::string> nags;
  std::string_view result;  ///< as the standard's marker
  std::string penalty;      ///< the result as written, if it is one such as 1/2-0
  std::vector<WarningKind> warnings;
};

/// `text` is UTF-8, and ends where word_at() says.
Word split_word(std::string_view text);

}  // namespace chess_spec::traces::detail
