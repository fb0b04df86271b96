#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties {

struct Property {
  std::string_view name;
  std::string_view description;
};

/// The last, "collections", and those named "functions-..." are not about games.
const std::vector<Property>& all_properties();

struct Counterexample {
  std::optional<RandomGame> game;  ///< nil if the property is not about games
  std::string clause;              ///< what went wrong, on one line
  std::string expected = {};       ///< empty for a violation
  std::string happened = {};
  std::optional<contracts::Violation> violation = nil;
  std::string value = {};  ///< what was generated, if that was no game
};

/// Nil if the named property holds of the game. Otherwise the game as far as it fails, perhaps with another last move.
std::optional<Counterexample> test_property(std::string_view name, Rules rules, const RandomGame& game);

/// The named property, to give to rc::check: it draws its own case, and fails as RC_ASSERT does.
std::function<void()> testable(std::string_view name, Rules rules = Rules::fide());

struct CheckOptions {
  static constexpr std::uint64_t default_games = 2000;

  Rules rules = Rules::fide();
  std::uint64_t seed = 0;
  std::uint64_t games = default_games;
  std::optional<double> seconds = nil;       ///< stop after this long, even with games to go
  std::vector<std::string> properties = {};  ///< none means all
  unsigned jobs = 1;                         ///< more than one forks, so the caller must have no other thread
  bool coverage = false;
  std::function<void(std::uint64_t games)> progress = {};
};

struct PropertyResult {
  Property property;
  std::optional<Counterexample> counterexample = nil;  ///< shrunk
  std::uint64_t game = 0;                              ///< the first that failed, from 1
  std::uint64_t cases = 0;                             ///< those generated, if the property is not about games
  std::uint64_t discarded = 0;                         ///< of those
  bool tried = true;                                   ///< false if the run ended before anything gave it a case
};

/// One cause of failure, with its shortest counterexample.
struct Finding {
  std::optional<Correction> defect;  ///< nil if no correction mends it
  PropertyResult shortest;
  Rules rules;  ///< under which that was found: the run's, or with defects corrected that would hide this one
  std::vector<std::string_view> failing = {};  ///< all the properties that it breaks
};

struct CheckResult {
  std::uint64_t games = 0;
  std::uint64_t plies = 0;
  std::vector<PropertyResult> properties;
  std::vector<std::pair<std::string_view, std::uint64_t>> reached;  ///< each rare rule, and how often
  contracts::Counters counters;                                     ///< with `coverage`
  std::vector<Finding> findings = {};                               ///< in the order of the errata
};

/// Tests the properties on random legal games, at this thread's level of checking. Game n depends only on the seed
/// and the rules, so the result is the same for any number of jobs.
CheckResult check(const CheckOptions& options);

/// Each with a description of its cases.
const std::vector<Property>& all_scopes();

struct ExhaustiveOptions {
  Rules rules = Rules::fide();
  std::vector<std::string> scopes = {};  ///< none means all
  unsigned jobs = 1;
  bool coverage = false;
  std::function<void(std::uint64_t positions, double share)> progress = {};
};

struct ScopeResult {
  std::string_view name;
  std::uint64_t positions = 0;
  std::uint64_t checkmates = 0;
  std::uint64_t stalemates = 0;
};

struct ExhaustiveResult {
  std::vector<ScopeResult> scopes;
  CheckResult verdicts;  ///< with a scope in the place of each property
};

/// Tries every case of the scopes at audit. The result is the same for any number of jobs.
/// Throws InputError for a name that is no scope.
ExhaustiveResult check_exhaustively(const ExhaustiveOptions& options);

}  // namespace chess_spec::properties
