#pragma once

// Turns the forms of a move that need no position to be understood, such as 0-0, ♘f3 and e8Q, into SAN.

#include <optional>
#include <string_view>

#include "chess_spec/traces/notation/detail/move_text.hpp"

namespace chess_spec::traces::detail {

/// Nil if the text is no move in English. Of several things outside the standard, the first gives the warning.
std::optional<MoveText> respell(std::string_view text);

}  // namespace chess_spec::traces::detail
