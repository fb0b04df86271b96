#pragma once

#include <optional>
#include <string_view>

#include "chess_spec/traces/notation/detail/move_text.hpp"

namespace chess_spec::traces::detail {

std::optional<MoveText> respell(std::string_view text);

}  // namespace chess_spec::traces::detail
