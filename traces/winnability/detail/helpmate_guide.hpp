#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/winnability/decision.hpp"
#include "chess_spec/traces/winnability/detail/search.hpp"
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {

/// Steers a search in which both sides work towards the winner's mate.
class HelpmateGuide : public Guide {
 public:
  explicit HelpmateGuide(Color winner) : winner_{winner} {}

  std::optional<int> rank(const Game& game, int plies) override;
  [[nodiscard]] bool suspects_wall(const Set<Piece>& pieces) const override;

 private:
  Color winner_;
  std::vector<Set<Piece>> tried_;  ///< for each estimate, the pieces of the positions that had it
};

}  // namespace chess_spec::traces::detail
