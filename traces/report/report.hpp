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

/// The object that `replay --format json` prints, on one line, without the line feed.
std::string to_json(const Verdict& verdict);

/// For a terminal: one line for an ok game; otherwise the place, the cause, the contract and a diagram.
std::string to_text(const Verdict& verdict, Style style = Style::plain);

/// "33 plies, checkmate"
std::string outcome_of(const Verdict& verdict);

/// "Morphy - Brunswick", or "" if the game names no players and no event.
std::string title_of(const PgnGame& game);

namespace detail {
/// The two players, or the event, or nothing.
std::vector<std::string> title_parts(const PgnGame& game);
}  // namespace detail

/// The model's functions and clauses, in the order of the source.
std::vector<const contracts::Site*> model_sites();

/// How often each was evaluated and failed, and then those never reached.
std::string coverage_table(const contracts::Counters& counters);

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

/// Each witness, with the published model's answer beside the corrected one.
std::string errata_page(std::span<const Erratum> entries);

}  // namespace chess_spec::traces
