#pragma once

// Proves from the material alone, without a search, that a side cannot mate.

#include <cstdint>
#include <optional>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::traces::detail {

/// All that a side has, where that is too little to mate.
enum class Shortage : std::uint8_t { bare_king, lone_knight, bishops_of_one_shade };

/// Why no move of `winner` can ever mate, wherever the pieces stand. The result is nil if the material does not tell.
std::optional<Shortage> material_shortage(const Set<Piece>& pieces, Color winner);

}  // namespace chess_spec::traces::detail
