#include "chess_spec/proof/prover/solver.hpp"

#include <cadical.hpp>
#include <gsl/assert>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/undecided.hpp"

namespace chess_spec::detail::proof {

constexpr int conflicts_for_a_wish = 20'000;

Solver::Solver() : cadical_{std::make_unique<CaDiCaL::Solver>()} {
  // Most questions are easy, so simplifying them would take longer than answering. With these settings CaDiCaL also
  // adds no variables of its own, whose numbers could clash with ours.
  cadical_->configure("plain");
  cadical_->set("factor", 0);
  // Nearly every answer is no, and nearly every unknown is false in any one game. These two settings suit that.
  cadical_->set("stabilize", 0);
  cadical_->set("phase", 0);
  cadical_->set("quiet", 1);
}

Solver::~Solver() = default;

void Solver::assume(Condition statement) {
  if (statement == yes) return;
  if (statement != no) cadical_->add(literal_for(statement));
  cadical_->add(0);  // ends the clause
}

bool Solver::can_hold(const std::vector<Condition>& statements) {
  constexpr int most_conflicts = 200'000;
  const std::optional<bool> answer = answer_within(most_conflicts, statements);
  if (not answer) give_up_on_size("the solver finds no answer");
  return *answer;
}

bool Solver::can_grant(const std::vector<Condition>& wishes) {
  return answer_within(conflicts_for_a_wish, wishes) == true;
}

std::optional<bool> Solver::answer_within(int most_conflicts, const std::vector<Condition>& statements) {
  constexpr int satisfiable = 10;
  constexpr int unsatisfiable = 20;
  std::vector<int> numbers;
  for (const Condition statement : statements) {
    if (statement == no) return false;
    if (statement != yes) numbers.push_back(literal_for(statement));
  }
  for (const int number : numbers) cadical_->assume(number);
  cadical_->limit("conflicts", most_conflicts);
  const int answer = cadical_->solve();
  if (answer != satisfiable and answer != unsatisfiable) return std::nullopt;
  return answer == satisfiable;
}

Assignment Solver::least_where(Condition statement, const std::vector<Condition>& wishes) {
  std::vector<Condition> granted{statement};
  const bool is_possible = can_hold(granted);
  Expects(is_possible);
  for (const Condition wish : wishes) {
    granted.push_back(wish);
    if (not can_grant(granted)) granted.pop_back();
  }
  const std::vector<Condition> latest_first{unknowns_.rbegin(), unknowns_.rend()};
  rule_out(latest_first, granted);
  const bool is_still_possible = can_hold(granted);
  Expects(is_still_possible);
  std::vector<Condition> needed;
  for (const Condition unknown : unknowns_) {
    if (cadical_->val(known_literal_for(unknown)) > 0) needed.push_back(unknown);
  }
  return Assignment{needed};
}

/// Adds to `granted` that the unknowns are false, or true where they must be. It tries all of them at once, and then
/// each half. It gives false and stops at a question that is too hard, as those about a count of pieces are.
bool Solver::rule_out(std::span<const Condition> unknowns, std::vector<Condition>& granted) {
  const std::size_t before = granted.size();
  for (const Condition unknown : unknowns) granted.push_back(~unknown);
  const std::optional<bool> answer = answer_within(conflicts_for_a_wish, granted);
  if (answer == true) return true;
  granted.resize(before);
  if (not answer) return false;
  if (unknowns.size() == 1) {
    granted.push_back(unknowns[0]);
    return true;
  }
  return rule_out(unknowns.first(unknowns.size() / 2), granted) and
         rule_out(unknowns.subspan(unknowns.size() / 2), granted);
}

/// Tells CaDiCaL the gates below the statement that are new to it, and gives the statement's literal. This is Tseitin's
/// encoding: three clauses, each ended by a 0, make a gate's variable equal to the AND of its inputs.
int Solver::literal_for(Condition statement) {
  Expects(statement.node() != 0);
  variables_.resize(graph->gates().size());
  std::vector<std::uint32_t> waiting;
  const auto visit = [&](Condition condition) {
    if (variables_[condition.node()] == 0) {
      variables_[condition.node()] = ++variable_count_;
      waiting.push_back(condition.node());
    }
    return known_literal_for(condition);
  };
  const int number = visit(statement);
  while (not waiting.empty()) {
    const std::uint32_t node = waiting.back();
    waiting.pop_back();
    const auto [left, right] = graph->gates()[node];
    if (left == no) {
      unknowns_.insert({2 * node});
      continue;
    }
    const int gate = variables_[node];
    const int a = visit(left);
    const int b = visit(right);
    for (const int literal : {-gate, a, 0, -gate, b, 0, gate, -a, -b, 0}) cadical_->add(literal);
  }
  return number;
}

int Solver::known_literal_for(Condition condition) const {
  return condition.negated() ? -variables_[condition.node()] : variables_[condition.node()];
}

}  // namespace chess_spec::detail::proof
