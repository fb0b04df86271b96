#pragma once

// Holds an engine's perft counts against the specification's, and explains the first difference.

#include <gsl/pointers>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/engine/engine.hpp"
#include "chess_spec/crosscheck/engine/move_counts.hpp"
#include "chess_spec/crosscheck/engine/suite.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

struct Difference {
  properties::RandomGame game;           ///< leads to the position with the difference
  std::vector<std::string> sentences;    ///< explain the difference
  std::vector<Coordinate> squares = {};  ///< to mark in a diagram
  int depth = 1;                         ///< the depth of perft at which the difference shows
  bool needs_moves = true;               ///< false if the position's FEN alone is known to show it
  bool in_suite = false;                 ///< it is the suite that differs, and not the engine
};

/// Each public method gives the first difference, or nil.
class EngineComparison {
 public:
  EngineComparison(Engine& engine, Rules rules) : engine_{&engine}, rules_{rules} {}

  /// Compares at `position`, which is where the game ends.
  std::optional<Difference> compare(const properties::RandomGame& game, const Game& position, int depth);
  /// Compares at the entry's position, and then holds the specification against the suite's counts up to that depth.
  std::optional<Difference> compare(const SuiteEntry& entry, int depth);
  /// Compares at different positions of random games, which continue `opening` if there is one. `go_on` is asked after
  /// each position.
  std::optional<Difference> compare_on_random_games(const std::optional<properties::RandomGame>& opening,
                                                    std::uint64_t seed, int depth, const std::function<bool()>& go_on);

 private:
  MoveCounts engine_counts(const properties::RandomGame& game, int depth);
  bool move_lists_differ(const properties::RandomGame& game);
  Difference explain_move_lists(const properties::RandomGame& game);

  gsl::not_null<Engine*> engine_;
  Rules rules_;
};

}  // namespace chess_spec::crosscheck
