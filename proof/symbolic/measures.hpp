#pragma once

// Checks that the model's recursions end, by their measures.

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/definition.hpp"
#include "chess_spec/proof/symbolic/function_ref.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/outcomes.hpp"

namespace chess_spec::detail::proof {

/// What MEASURE becomes in the prover. It requires that the measure be a natural number, and below that of the same
/// function's call around this one. The object lasts as long as the call.
class MeasureCheck {
 public:
  MeasureCheck(const Definition& definition, const Outcomes<Nat>& now);
  ~MeasureCheck();
  MeasureCheck(const MeasureCheck&) = delete;
  MeasureCheck& operator=(const MeasureCheck&) = delete;

 private:
  const Definition* definition_;
  Measure before_;  ///< of the call around this one; empty if there is none
};

/// A lemma that answers a recursive call is the hypothesis of an induction, so the measure must fall all the same. If
/// the function is being called recursively, this runs its `body` as far as the measure, and requires that.
void require_descent(const Definition& definition, FunctionRef<> body);

}  // namespace chess_spec::detail::proof
