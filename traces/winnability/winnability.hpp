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

// What a few microseconds prove about a position from play, under Rules::fide(). No contract is checked or observed.

/// The sides that are proved unable to mate (FIDE 5.1.2, 6.9). If both are, the position is dead (FIDE 5.2.2).
Set<Color> unable_to_mate(const Game& game);

/// How many of the legal `moves` had been played when the position became dead, as far as unable_to_mate() tells.
/// Nil unless it proves the last position dead.
std::optional<int> first_dead_ply(const Game& start, const std::vector<Move>& moves);

// Verdicts on winnability as people and programs read them.

std::string name_of(Answer answer);  ///< "unwinnable"

/// One sentence on why the side cannot mate, or why that is not known; "" if it can.
std::string reason_for(const Game& game, Color side, const Winnability& verdict);

/// Lines for both sides, with each mate in SAN, and diagrams for a wall.
std::string to_text(const Game& game, const Winnability& white, const Winnability& black, Style style = Style::plain);

/// {fen, white, black, error} on one line, without its line feed.
std::string to_json(std::string_view fen, const Game& game, const Winnability& white, const Winnability& black);
std::string unusable_fen_to_json(std::string_view fen, std::string_view error);

}  // namespace chess_spec::traces
