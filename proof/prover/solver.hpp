#pragma once

#include <memory>
#include <set>
#include <span>
#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"

namespace CaDiCaL {
class Solver;
}

namespace chess_spec::detail::proof {

/// CaDiCaL, which is told only the part of the graph that it is asked about.
class Solver {
 public:
  Solver();
  ~Solver();

  /// From now on.
  void assume(Lit statement);
  /// Whether some game makes all of these true. Gives up rather than guess.
  bool can_hold(const std::vector<Lit>& statements);
  /// A game in which `statement` holds, as it can. It grants each wish that it can, and then no unknown is true without
  /// need. The latest unknowns are the first to be made false.
  Assignment least_where(Lit statement, const std::vector<Lit>& wishes);

 private:
  void rule_out(std::span<const Lit> unknowns, std::vector<Lit>& granted);
  int told(Lit statement);
  [[nodiscard]] int number_of(Lit lit) const;

  std::unique_ptr<CaDiCaL::Solver> cadical_;
  std::vector<int> variables_;  ///< of each node; 0 if it has none yet
  std::set<Lit> unknowns_;      ///< that have a variable
  int count_ = 0;
};

}  // namespace chess_spec::detail::proof
