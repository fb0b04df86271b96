#pragma once

// Refereeing a move generator: the engine, perft suites, and the comparison.

#include <gsl/pointers>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

using MoveCounts = std::map<std::string, std::uint64_t>;

/// Someone else's move generator. Every method throws ProcessError if it crashes, hangs or makes no sense.
class Engine {
 public:
  /// `command` is split into words as a shell would, but no shell runs it. Unless `protocol` is "uci" or
  /// "perftree", it is tried with the first and then the second.
  Engine(const std::string& command, std::string_view protocol, double timeout_seconds);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] bool speaks_uci() const { return uci_ != nullptr; }
  /// For each move after `moves`, the number of sequences of `depth` that start with it.
  MoveCounts divide(const std::string& fen, const std::vector<std::string>& moves, int depth);

 private:
  bool greet();
  MoveCounts read_counts(support::Process& process);
  [[nodiscard]] std::string without_perft(std::string_view verdict, std::string_view evidence) const;

  std::vector<std::string> words_;
  double timeout_seconds_;
  std::string name_;
  std::string greeting_failure_;
  std::string last_ignored_;  ///< of the lines in answer to the present question
  bool has_counted_ = false;
  std::unique_ptr<support::Process> uci_;
};

/// A position of a perft suite, with its published counts by depth.
struct SuiteEntry {
  std::string place;  ///< file:line
  SetUp position;
  std::map<int, std::uint64_t> counts;
};

/// Adds a file of "FEN D1 20; D2 400;" lines. Throws InputError at one that is not. `note` is told of positions that
/// no game reaches, and of those that are skipped since the model cannot play from them.
void read_suite(const std::string& path, std::vector<SuiteEntry>& entries,
                const std::function<void(const std::string&)>& note);

/// How many counts were checked in the first `compared` entries, and why the others were not.
std::string counts_checked(const std::vector<SuiteEntry>& entries, std::size_t compared, int depth);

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
  MoveCounts theirs(const properties::RandomGame& game, int depth);
  bool lists_differ(const properties::RandomGame& game);
  Difference explained(const properties::RandomGame& game);

  gsl::not_null<Engine*> engine_;
  Rules rules_;
};

}  // namespace chess_spec::crosscheck
