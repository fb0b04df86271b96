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

Measured::Measured(const Definition& definition, const Outcomes<Nat>& now) : definition_{&definition} {
  if (work->measures.contains(definition_)) before_ = work->measures[definition_];
  Lit broken = now.fails;
  for (const auto& [when, value] : now.results) {
    broken = broken | (when & Nat::less(value, 0));
    for (const auto& [then, previous] : before_) broken = broken | (when & then & ~Nat::less(value, previous));
  }
  require(~broken);
  if (work->stops_at_measure == definition_) end_path();
  work->measures[definition_] = now.results;
}

Measured::~Measured() {
  if (before_.empty())
    work->measures.erase(definition_);
  else
    work->measures[definition_] = std::move(before_);
}

void require_descent(const Definition& definition, Borrowed<> body) {
  if (not work->measures.contains(&definition)) return;
  const auto leave =
      gsl::finally([outer = std::exchange(work->stops_at_measure, &definition)] { work->stops_at_measure = outer; });
  require(~explore(body));
}

}  // namespace chess_spec::detail::proof
