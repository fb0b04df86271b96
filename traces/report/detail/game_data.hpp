#pragma once

#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::traces::detail {

/// What the replay page's script is told of each game.
class GameData {
 public:
  /// Of illegal moves in variations, on one page. The move that ends a game always has its tree.
  static constexpr std::size_t most_spare_trees = 50;

  explicit GameData(Rules rules) : rules_{rules} {}

  /// Plays the game again, with its variations.
  support::Json of(const Verdict& verdict);
  /// A step refers to a contract by its place in this list.
  static support::Json contract_names();

 private:
  Rules rules_;
  std::size_t spare_trees_ = most_spare_trees;
};

support::Json square_names(const std::vector<Coordinate>& squares);

}  // namespace chess_spec::traces::detail
