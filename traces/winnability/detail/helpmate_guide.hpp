#pragma once

// The guide of the full search. It only chooses the order of the positions, so it cannot make a verdict wrong.

#include <optional>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/winnability/detail/search.hpp"

namespace chess_spec::traces::detail {

/// Steers a search towards a helpmate, in which both sides work towards the winner's mate.
class HelpmateGuide : public Guide {
 public:
  explicit HelpmateGuide(Color winner) : winner_{winner} {}

  std::optional<int> cost_of(const Game& game, int plies) override;
  [[nodiscard]] bool suspects_wall(const Set<Piece>& pieces) const override;

 private:
  Color winner_;
  /// For each estimate of the distance to mate and each turn: the pieces of all the positions that had them.
  std::vector<Set<Piece>> pieces_seen_;
};

}  // namespace chess_spec::traces::detail
