#pragma once

// One run of `crosscheck engine`. It compares at the given position, then on the suites, and then on random games,
// until it finds a difference or the time is up.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/engine/comparison.hpp"
#include "chess_spec/crosscheck/engine/engine.hpp"
#include "chess_spec/crosscheck/engine/suite.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

struct EnginePlan {
  Rules rules;
  std::optional<properties::RandomGame> opening;  ///< leads to the given position; the random games continue it
  std::vector<SuiteEntry> suite;                  ///< each entry is compared in its own variant
  std::uint64_t seed;
  std::optional<std::uint64_t> most_positions;  ///< of random games
  std::optional<double> seconds;
  std::optional<int> depth;

  /// The depth of perft at the given position and in the suites.
  [[nodiscard]] int given_depth() const { return depth.value_or(3); }
  /// The depth of perft in random games.
  [[nodiscard]] int random_depth() const { return depth.value_or(2); }
  /// How many positions of random games to compare.
  [[nodiscard]] std::uint64_t random_positions() const;
};

struct EngineOutcome {
  std::optional<Difference> difference;
  std::size_t suite_positions = 0;     ///< how many were compared
  std::uint64_t random_positions = 0;  ///< how many were compared
};

/// Makes an opening of moves that the user typed. Without `set_up` they are played from the initial position. Throws
/// InputError if the model refuses one.
properties::RandomGame opening_of(Rules rules, const std::optional<Game>& set_up,
                                  const std::vector<std::string>& moves);

/// After each position, `progress` is told how many are done, and what share of the run that is.
EngineOutcome run_engine_session(Engine& engine, const EnginePlan& plan,
                                 const std::function<void(std::uint64_t, double)>& progress);

}  // namespace chess_spec::crosscheck
