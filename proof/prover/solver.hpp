#pragma once

// Asks the SAT solver CaDiCaL whether conditions on the unknown game can hold.

#include <memory>
#include <optional>
#include <set>
#include <span>
#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"

namespace CaDiCaL {
class Solver;
}

namespace chess_spec::detail::proof {

/// One instance of CaDiCaL. It is told only the part of the graph that it is asked about.
class Solver {
 public:
  Solver();
  ~Solver();

  /// Takes the statement for true in all later questions.
  void assume(Condition statement);
  /// Whether some game makes all of these true. It gives up if the solver finds no answer soon enough.
  bool can_hold(const std::vector<Condition>& statements);
  /// The same for what no verdict rests on. It tries less hard, and says no where it finds no answer.
  bool can_grant(const std::vector<Condition>& wishes);
  /// A game in which `statement` holds; there must be one. Each of the `wishes` holds too if it can, and then no
  /// unknown is true without need, unless that is too hard to tell. The latest unknowns are the first to be made false.
  Assignment least_where(Condition statement, const std::vector<Condition>& wishes);

 private:
  std::optional<bool> answer_within(int most_conflicts, const std::vector<Condition>& statements);
  bool rule_out(std::span<const Condition> unknowns, std::vector<Condition>& granted);
  int literal_for(Condition statement);
  [[nodiscard]] int known_literal_for(Condition condition) const;

  std::unique_ptr<CaDiCaL::Solver> cadical_;
  std::vector<int> variables_;    ///< CaDiCaL's variable for each node of the graph; 0 if it has none yet
  std::set<Condition> unknowns_;  ///< those that have a variable
  int variable_count_ = 0;
};

}  // namespace chess_spec::detail::proof
