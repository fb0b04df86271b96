#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::traces {

/// Gathers games for one self-contained page: the failures first, then those with findings, up to the caps.
class ReplayPage {
 public:
  static constexpr std::size_t most_games = 200;
  static constexpr std::size_t most_plies = 30'000;                        ///< variations included
  static constexpr std::size_t most_bytes = std::size_t{4} * 1024 * 1024;  ///< of tags, moves and comments

  explicit ReplayPage(Rules rules) : rules_{rules} {}

  /// With the steps that its replay gave. Without them, the game is replayed for them.
  void add(Verdict verdict, std::vector<detail::Step> steps);
  void add(Verdict verdict);
  [[nodiscard]] std::string html() const;

 private:
  struct Shelf {
    std::vector<std::pair<Verdict, std::vector<detail::Step>>> games;
    std::size_t offered = 0;
  };

  [[nodiscard]] std::string summary() const;

  Rules rules_;
  std::array<Shelf, 3> shelves_;  ///< in that order
  std::size_t plies_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace chess_spec::traces
