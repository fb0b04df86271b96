#pragma once

#include <cstddef>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/definition.hpp"
#include "chess_spec/proof/symbolic/function_ref.hpp"
#include "chess_spec/proof/symbolic/nat.hpp"
#include "chess_spec/proof/symbolic/outcomes.hpp"

namespace chess_spec::detail::proof {

/// Requires that the measure be natural, and below that of the same function's call around this one. Lasts as long as
/// the call.
class Measured {
 public:
  Measured(const Definition& definition, const Outcomes<Nat>& now);
  ~Measured();
  Measured(const Measured&) = delete;
  Measured& operator=(const Measured&) = delete;

 private:
  const Definition* definition_;
  Measure before_;
};

/// A lemma that answers a recursive call is the hypothesis of an induction. `body` is run as far as its measure.
void require_descent(const Definition& definition, Borrowed<> body);

}  // namespace chess_spec::detail::proof
