#pragma once

// The one evaluator of expressions, for `eval`, `check`, `replay`, `prove` and `find`. It calls the model's own
// functions. Like the model, its source is compiled a second time for the prover, where the game is unknown.

#include <vector>

#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/situation.hpp"
#include "chess_spec/expressions/values/value.hpp"

namespace chess_spec::detail::expressions {

/// A part of an expression, and the value that it had.
struct Part {
  const Expression* expression;
  Value value;
};

/// The expression must have been checked. Throws a Violation where it has no value, and a Mistake beyond a limit.
///
/// An observer of this thread sees the calls that are no argument of another. `parts` gets each part as it is
/// evaluated; within a binding, only those for an element that settled the answer.
Value evaluate(const Expression& expression, const Situation& situation, std::vector<Part>* parts = nullptr);

}  // namespace chess_spec::detail::expressions
