#pragma once

// Decides what spec/additions/winnable.hpp defines, under Rules::fide(). See docs/winnability.md.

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

enum class Answer : std::uint8_t { winnable, unwinnable, undetermined };
enum class Proof : std::uint8_t { material, wall, every_line_ends };

/// Whether one side can mate by any series of legal moves.
struct Winnability {
  Answer answer = Answer::undetermined;
  std::vector<Move> mate = {};       ///< if winnable; none if the mate is on the board
  std::optional<Proof> proof = nil;  ///< if unwinnable
  std::uint64_t positions = 1;       ///< that were seen
};

inline constexpr std::uint64_t default_position_limit = 200'000;

/// Undetermined if `limit` positions do not decide. A mate has been replayed with every contract on.
Winnability winnability(const Game& game, Color side, std::uint64_t limit = default_position_limit);

/// As game_from_fen(), but no game need lead to the position: it takes any material, and any checks on the mover.
Game composition_from_fen(std::string_view fen);

}  // namespace chess_spec::traces
