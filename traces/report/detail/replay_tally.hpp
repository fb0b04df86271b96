#pragma once

// Counts the games of a replay by their status, ending and warnings, for the summary and the exit status.

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/report/detail/game_report.hpp"

namespace chess_spec::traces::detail {

/// In how many games an assertion said anything, and in how many it failed.
struct TalliedAssertion {
  std::string_view name = {};
  std::uint64_t tried = 0;
  std::uint64_t failed = 0;
};

/// The part of a verdict that is counted. It is much smaller than the verdict, so many can wait for their turn.
struct TalliedGame {
  explicit TalliedGame(const Verdict& verdict);

  Status status;
  int plies;
  int fast_plies;
  std::optional<Ending> ending;       ///< empty for a game with an error
  std::vector<std::string> findings;  ///< the code of each
  std::vector<std::string> notes;     ///< the code of each
  std::vector<TalliedAssertion> assertions = {};
};

class ReplayTally {
 public:
  void add(const TalliedGame& game);

  [[nodiscard]] std::uint64_t games() const { return games_; }
  [[nodiscard]] bool has_violation() const { return by_status_.contains(Status::violation); }
  [[nodiscard]] bool fails(FailOn fail_on) const;
  /// Gives lines such as "3 games, 5 plies: 3 ok" and "Endings: 1 checkmate". Unless the notes were listed, their line
  /// says how to list them.
  [[nodiscard]] std::string summary(bool notes_were_listed) const;
  /// The line that --fast adds to it.
  [[nodiscard]] std::string fast_summary() const;

 private:
  std::uint64_t games_ = 0;
  std::uint64_t plies_ = 0;
  std::uint64_t fast_plies_ = 0;
  std::uint64_t without_moves_ = 0;
  std::map<Status, std::uint64_t> by_status_;
  // These are counted by name, since the summary lists them in that order.
  std::map<std::string, std::uint64_t> endings_;
  std::map<std::string, std::uint64_t> findings_;
  std::map<std::string, std::uint64_t> notes_;
  std::vector<TalliedAssertion> assertions_;
};

}  // namespace chess_spec::traces::detail
