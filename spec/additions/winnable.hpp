#pragma once

// What it means that a player can still mate, or that a position is dead. winnable.cpp describes each function.

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec {

/// Added: whether a player can still checkmate. The draws of FIDE 9.6 cut no series of moves short.
/// These functions say what is meant; traces/winnability/ decides it in reasonable time.
class Winnable {
 public:
  static constexpr const char* vdm_class = "Winnable";

  explicit Winnable(Rules rules) : rules_{rules} {}

  [[nodiscard]] bool has_mated(const Game& game, Color player) const;
  [[nodiscard]] bool mates_by(const Game& game, Color player, const Seq<Move>& series) const;
  [[nodiscard]] bool can_mate(const Game& game, Color player, int plies) const;
  [[nodiscard]] bool dead(const Game& game, int plies) const;

  static int measure_can_mate(const Game& game, Color player, int plies);

 private:
  Rules rules_;
};

}  // namespace chess_spec
