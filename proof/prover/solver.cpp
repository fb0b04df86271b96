#include "chess_spec/proof/prover/solver.hpp"

#include <cadical.hpp>
#include <gsl/assert>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"

namespace chess_spec::detail::proof {

Solver::Solver() : cadical_{std::make_unique<CaDiCaL::Solver>()} {
  // Most questions are easy, so simplifying them would take longer than answering. It also adds no variables then.
  cadical_->configure("plain");
  cadical_->set("factor", 0);
  cadical_->set("quiet", 1);
}

Solver::~Solver() = default;

void Solver::assume(Lit statement) {
  if (statement == yes) return;
  if (statement != no) cadical_->add(told(statement));
  cadical_->add(0);
}

bool Solver::can_hold(const std::vector<Lit>& statements) {
  constexpr int satisfiable = 10;
  constexpr int unsatisfiable = 20;
  std::vector<int> numbers;
  for (const Lit statement : statements) {
    if (statement == no) return false;
    if (statement != yes) numbers.push_back(told(statement));
  }
  for (const int number : numbers) cadical_->assume(number);
  cadical_->limit("conflicts", 200'000);
  const int answer = cadical_->solve();
  if (answer != satisfiable and answer != unsatisfiable) give_up_on_size("the solver finds no answer");
  return answer == satisfiable;
}

Assignment Solver::least_where(Lit statement, const std::vector<Lit>& wishes) {
  std::vector<Lit> granted{statement};
  const bool is_possible = can_hold(granted);
  Expects(is_possible);
  for (const Lit wish : wishes) {
    granted.push_back(wish);
    if (not can_hold(granted)) granted.pop_back();
  }
  const std::vector<Lit> latest_first{unknowns_.rbegin(), unknowns_.rend()};
  rule_out(latest_first, granted);
  std::vector<Lit> needed;
  for (const Lit lit : granted) {
    if (unknowns_.contains(lit)) needed.push_back(lit);
  }
  return Assignment{needed};
}

/// All of them at once if that is possible, and otherwise by halves.
void Solver::rule_out(std::span<const Lit> unknowns, std::vector<Lit>& granted) {
  const std::size_t before = granted.size();
  for (const Lit unknown : unknowns) granted.push_back(~unknown);
  if (unknowns.empty() or can_hold(granted)) return;
  granted.resize(before);
  if (unknowns.size() == 1) return granted.push_back(unknowns[0]);
  rule_out(unknowns.first(unknowns.size() / 2), granted);
  rule_out(unknowns.subspan(unknowns.size() / 2), granted);
}

/// Tseitin's encoding: three clauses make a gate's variable equal to the AND of its inputs.
int Solver::told(Lit statement) {
  Expects(statement.node() != 0);
  variables_.resize(graph->gates().size());
  std::vector<std::uint32_t> waiting;
  const auto meet = [&](Lit lit) {
    if (variables_[lit.node()] == 0) {
      variables_[lit.node()] = ++count_;
      waiting.push_back(lit.node());
    }
    return number_of(lit);
  };
  const int number = meet(statement);
  while (not waiting.empty()) {
    const std::uint32_t node = waiting.back();
    waiting.pop_back();
    const auto [left, right] = graph->gates()[node];
    if (left == no) {
      unknowns_.insert({2 * node});
      continue;
    }
    const int gate = variables_[node];
    const int a = meet(left);
    const int b = meet(right);
    for (const int literal : {-gate, a, 0, -gate, b, 0, gate, -a, -b, 0}) cadical_->add(literal);
  }
  return number;
}

int Solver::number_of(Lit lit) const { return lit.negated() ? -variables_[lit.node()] : variables_[lit.node()]; }

}  // namespace chess_spec::detail::proof
