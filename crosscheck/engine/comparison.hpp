#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/engine/engine.hpp"
#include "chess_spec/properties/generators/random_game.hpp"

namespace chess_spec::crosscheck {

/// A position of a perft suite, with its published counts by depth.
struct SuiteEntry {
  std::string place;  ///< file:line
  SetUp position;
  std::map<int, std::uint64_t> counts;
};

/// Reads "FEN ;D1 20 ;D2 400" lines. Throws InputError at one that is not; `skip` is told of impossible positions.
std::vector<SuiteEntry> read_suite(const std::string& path, const std::function<void(const std::string&)>& skip);

/// Holds an engine against the specification. Each method gives the report of a difference, or nil.
class EngineComparison {
 public:
  EngineComparison(Engine& engine, Rules rules) : engine_{&engine}, rules_{rules} {}

  /// At the position that the game reaches.
  std::optional<std::string> compare(const properties::RandomGame& game, const Game& position, int depth);
  /// Also holds the specification against the suite's own count.
  std::optional<std::string> compare(const SuiteEntry& entry, int depth);
  /// On this many different positions of random games. `progress` is told the number so far.
  std::optional<std::string> compare_on_random_games(std::uint64_t seed, std::uint64_t positions, int depth,
                                                     const std::function<void(std::uint64_t)>& progress);

 private:
  MoveCounts theirs(const properties::RandomGame& game, int depth);
  bool lists_differ(const properties::RandomGame& game);
  std::string describe(const properties::RandomGame& game);

  Engine* engine_;
  Rules rules_;
};

}  // namespace chess_spec::crosscheck
