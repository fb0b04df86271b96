#pragma once

// What a few microseconds prove about a position from play, under Rules::fide(). No contract is checked or observed.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::traces {

/// The sides that are proved unable to mate (FIDE 5.1.2, 6.9). If both are, the position is dead (FIDE 5.2.2).
Set<Color> unable_to_mate(const Game& game);

/// How many of the legal `moves` had been played when the position became dead, as far as unable_to_mate() tells.
/// Nil unless it proves the last position dead.
std::optional<int> first_dead_ply(const Game& start, const std::vector<Move>& moves);

}  // namespace chess_spec::traces
