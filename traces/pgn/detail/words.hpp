#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

/// A run of movetext without spaces, such as "12...Nf3!?+-", taken apart. Any part may be empty.
struct Word {
  std::optional<int> number;
  std::size_t dots = 0;
  std::string move;             ///< or prose
  std::size_t move_column = 0;  ///< characters before the move
  std::vector<std::string> nags;
  std::string_view result;
  std::string penalty;  ///< the result as written, if it is one such as 1/2-0
  std::vector<WarningKind> warnings;
};

Word split_word(std::string_view text);

}  // namespace chess_spec::traces::detail
