#pragma once

// The HTML page of `replay --html`, on which one can step through the replayed games.

#include <cstddef>
#include <string>
#include <vector>

#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces {

/// Gathers games for one self-contained page. If there are too many, it keeps the failed games first, and then those
/// with findings.
class ReplayPage {
 public:
  static constexpr std::size_t most_games = 200;
  static constexpr std::size_t most_plies = 30'000;                        ///< variations included
  static constexpr std::size_t most_bytes = std::size_t{4} * 1024 * 1024;  ///< of tags, moves and comments

  explicit ReplayPage(Rules rules) : rules_{rules} {}

  /// Offers a game to the page, with the steps that its replay gave.
  void add(Verdict verdict, std::vector<detail::Step> steps);
  /// Offers a game to the page, and replays it to get its steps.
  void add(Verdict verdict);
  [[nodiscard]] std::string html() const;

 private:
  struct KeptGame {
    Verdict verdict;
    std::vector<detail::Step> steps;
  };
  struct Group {
    std::vector<KeptGame> kept;
    std::size_t offered = 0;

    [[nodiscard]] std::size_t left_out() const { return offered - kept.size(); }
  };

  [[nodiscard]] Group& group_of(const Verdict& verdict);
  [[nodiscard]] bool is_overfull() const;
  void drop_least_wanted_game();
  [[nodiscard]] std::size_t left_out() const;
  [[nodiscard]] std::string summary() const;

  Rules rules_;
  Group failed_;
  Group with_findings_;
  Group plain_;
  std::size_t plies_ = 0;  ///< of all the games kept
  std::size_t bytes_ = 0;  ///< of all the games kept
};

}  // namespace chess_spec::traces
