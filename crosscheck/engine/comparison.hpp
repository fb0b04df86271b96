#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <gsl/pointers>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>
#include "chess_spec/crosscheck/engine/suite.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

class Engine;

struct Difference {
  properties::RandomGame game;         ///< it lies where this game ends
  std::vector<std::string> sentences;  ///< that explain it
  std::vector<Coordinate> squares = {};
  int depth = 1;            ///< at which it shows
  bool needs_moves = true;  ///< the position alone may not show it
  bool in_suite = false;    ///< it is the suite that differs, and not the engine
};

/// Holds an engine against the specification. Each method gives the first difference, or nil.
class EngineComparison {
 public:
  EngineComparison(Engine& engine, Rules rules) : engine_{&engine}, rules_{rules} {}

  /// At the position that the game reaches.
  std::optional<Difference> compare(const properties::RandomGame& game, const Game& position, int depth);
  /// Also holds the specification against the suite's own counts, up to that depth.
  std::optional<Difference> compare(const SuiteEntry& entry, int depth);
  /// On different positions of random games, which continue `opening` if there is one. `go_on` is asked after each.
  std::optional<Difference> compare_on_random_games(const std::optional<properties::RandomGame>& opening,
                                                    std::uint64_t seed, int depth, const std::function<bool()>& go_on);

 private:
  std::map<std::string, std::uint64_t> theirs(const properties::RandomGame& game, int depth);
  bool lists_differ(const properties::RandomGame& game);
  Difference explained(const properties::RandomGame& game);

  gsl::not_null<Engine*> engine_;
  Rules rules_;
};

}  // namespace chess_spec::crosscheck
