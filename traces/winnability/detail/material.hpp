#pragma once

#include <cstdint>
#include <optional>

#include "chess_spec/spec/board_types.hpp"

namespace chess_spec::traces::detail {

enum class Shortage : std::uint8_t { bare_king, lone_knight, bishops_of_one_shade };

/// Why no move of this side can ever mate, wherever the pieces stand; nil if the material does not tell.
std::optional<Shortage> shortage_of(const Set<Piece>& pieces, Color winner);

}  // namespace chess_spec::traces::detail
