#include "chess_spec/proof/symbolic/measures.hpp"

#include <gsl/util>

#include <utility>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/definition.hpp"
#include "chess_spec/proof/symbolic/function_ref.hpp"
#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/outcomes.hpp"
#include "chess_spec/proof/symbolic/paths.hpp"

namespace chess_spec::detail::proof {

MeasureCheck::MeasureCheck(const Definition& definition, const Outcomes<Nat>& now) : definition_{&definition} {
  if (current_case->measures.contains(definition_)) before_ = current_case->measures[definition_];
  Condition broken = now.fails;
  for (const auto& [when, value] : now.results) {
    broken = broken | (when & Nat::less(value, 0));
    for (const auto& [then, previous] : before_) broken = broken | (when & then & ~Nat::less(value, previous));
  }
  require(~broken);
  if (current_case->stops_at_measure == definition_) end_path();
  current_case->measures[definition_] = now.results;
}

MeasureCheck::~MeasureCheck() {
  if (before_.empty())
    current_case->measures.erase(definition_);
  else
    current_case->measures[definition_] = std::move(before_);
}

void require_descent(const Definition& definition, FunctionRef<> body) {
  if (not current_case->measures.contains(&definition)) return;
  const auto leave = gsl::finally(
      [outer = std::exchange(current_case->stops_at_measure, &definition)] { current_case->stops_at_measure = outer; });
  require(~explore(body));
}

}  // namespace chess_spec::detail::proof
