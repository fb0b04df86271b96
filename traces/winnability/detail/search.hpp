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
#include "chess_spec/traces/winnability/detail/squares.hpp"

namespace chess_spec::traces::detail {

/// Says where a search spends its time. It can make the answer undetermined, but never wrong.
class Guide {
 public:
  virtual ~Guide() = default;
  /// Of a new position, given the plies that led to it: the lowest is searched first. Nil gives the search up.
  virtual std::optional<int> rank(const Game& game, int plies) = 0;
  [[nodiscard]] virtual bool suspects_wall(const Set<Piece>& pieces) const = 0;
};

/// Visits every position that legal moves lead to, until one is the winner's mate or `limit` have been seen. A line
/// ends where material or a wall rules the mate out. Call it with contracts off.
Winnability search(const Game& start, Color winner, std::uint64_t limit, Guide& guide);

}  // namespace chess_spec::traces::detail
