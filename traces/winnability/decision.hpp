#pragma once

// Decides whether a side can still mate by any series of legal moves, with every correction.
// spec/additions/winnable.hpp defines the question, and docs/winnability.md describes the method.

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::traces {

enum class Answer : std::uint8_t { winnable, unwinnable, undetermined };

/// How it was shown that a side cannot mate.
enum class Proof : std::uint8_t {
  material,         ///< its pieces cannot mate, wherever they stand
  wall,             ///< pieces that can never move or be captured keep it from any mate
  every_line_ends,  ///< a search has seen every position that matters, and none is its mate
};

/// Whether one side can mate by any series of legal moves.
struct Winnability {
  Answer answer = Answer::undetermined;
  std::vector<Move> mate = {};          ///< the moves to a mate, if winnable; none if the mate is on the board
  std::optional<Proof> proof = nil;     ///< set only if unwinnable
  std::uint64_t positions = 1;          ///< how many positions the search has seen
  Variant variant = Variant::standard;  ///< in which the question was asked
};

inline constexpr std::uint64_t default_position_limit = 200'000;

/// Searches for a mate by `side` in ordinary chess. The answer is undetermined if `limit` positions do not decide. A
/// mate that is returned has been replayed with every contract on.
Winnability winnability(const Game& game, Color side, std::uint64_t limit = default_position_limit);
/// The same in either variant.
Winnability winnability_in(Variant variant, const Game& game, Color side, std::uint64_t limit = default_position_limit);

/// Reads a FEN as game_from_fen() does, but no game need lead to the position: it may have any material, and any checks
/// on the player to move.
Game composition_from_fen(std::string_view fen);

}  // namespace chess_spec::traces
