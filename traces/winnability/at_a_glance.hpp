#pragma once

// A glance is the quick form of winnability(), which `replay` can afford for every game: it takes a few microseconds,
// and proves less. It works with every correction, and no contract is checked or observed.

#include <optional>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::traces {

/// The sides that are proved unable to mate (FIDE 5.1.2, 6.9). If both are, the position is dead (FIDE 5.2.2).
Set<Color> unable_to_mate(const Game& game);

/// How many of the legal `moves` had been played when the position became dead, as far as unable_to_mate() tells.
/// The result is nil unless that function proves the last position dead.
std::optional<int> first_dead_ply(const Game& start, const std::vector<Move>& moves);

// Those two are for ordinary chess, and these for either variant.
Set<Color> unable_to_mate_in(Variant variant, const Game& game);
std::optional<int> first_dead_ply_in(Variant variant, const Game& start, const std::vector<Move>& moves);

}  // namespace chess_spec::traces
