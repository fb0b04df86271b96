#pragma once

// How a game ends, and which draws a player can claim (FIDE 5, 9). draws.cpp describes each function.

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec {

enum class Ending : std::uint8_t { checkmate, stalemate, dead_position, fivefold, seventy_five_moves };
enum class Claim : std::uint8_t { threefold, fifty_moves };

std::string to_vdm(Ending ending);
std::string to_vdm(Claim claim);
detail::Term to_term(Ending ending);
detail::Term to_term(Claim claim);

/// Added: the draws that the original lacks, and the name of a game's ending.
class Draws {
 public:
  static constexpr const char* vdm_class = "Draws";

  explicit Draws(Rules rules) : rules_{rules} {}

  [[nodiscard]] std::optional<Ending> ending(const Game& game) const;
  [[nodiscard]] std::vector<Claim> claims(const Game& game) const;
  [[nodiscard]] Set<std::pair<Move, Claim>> claims_by_move(const Game& game) const;
  [[nodiscard]] bool drawn(const Game& game) const;
  static bool dead_position(const BoardState& board_state);
  [[nodiscard]] bool has_appeared(const Game& game, int times) const;
  [[nodiscard]] Set<Move> en_passant_captures(const Board& board, Color turn) const;

 private:
  Rules rules_;
};

}  // namespace chess_spec
