#pragma once

// The search for a mate at which both sides help. It finds one, shows that there is none, or gives up.

#include <cstdint>
#include <optional>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/winnability/decision.hpp"

namespace chess_spec::traces::detail {

/// Says where a search spends its time. A guide can make the answer undetermined, but never wrong.
class Guide {
 public:
  virtual ~Guide() = default;
  /// Rates a new position, which is `plies` from the start. The position of the lowest cost is searched first, and nil
  /// gives the whole search up.
  virtual std::optional<int> cost_of(const Game& game, int plies) = 0;
  /// Whether the slow test for a wall is worth making on these pieces.
  [[nodiscard]] virtual bool suspects_wall(const Set<Piece>& pieces) const = 0;
};

/// Visits every position that legal moves lead to, until one is the winner's mate or `limit` have been seen. A line
/// ends where material or a wall rules the mate out. Call it with contracts off.
Winnability search_for_mate(Variant variant, const Game& start, Color winner, std::uint64_t limit, Guide& guide);

}  // namespace chess_spec::traces::detail
