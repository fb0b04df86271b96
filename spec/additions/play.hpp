#pragma once

// The legal moves of the player to move, and the game after one. play.cpp describes each function.

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec {

/// Added: BM's functions for the whole side to move.
class Play {
 public:
  static constexpr const char* vdm_class = "Play";

  explicit Play(Rules rules) : rules_{rules} {}

  [[nodiscard]] Set<Move> legal_moves(const Game& game) const;
  [[nodiscard]] bool is_legal(const Game& game, const Move& mov) const;
  [[nodiscard]] bool can_move(const Game& game) const;
  [[nodiscard]] Game after(const Game& game, const Move& mov) const;

  static bool pre_after(const Game& game, const Move& mov);

 private:
  Rules rules_;
};

}  // namespace chess_spec
