#pragma once

// Turns a game that the solver has found for an expression into an example that people can read and repeat.

#include <optional>
#include <string>

#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/proof/cases.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/detail/instance.hpp"

namespace chess_spec::detail::proof {

/// What is looked for: a position, or a legal move in one, where the expression is true; or where it is not.
struct Goal {
  Rules rules;
  const expressions::Expression* expression;
  bool seeks_truth;
  bool takes_any_example = false;  ///< otherwise the search goes on until it has one that is a set-up
};

struct Example {
  traces::detail::Instance instance;
  bool is_a_set_up;  ///< whether `replay` accepts its FEN
};

/// Evaluates the expression on the ordinary model, and takes every needless piece off. Nil if the candidate does not
/// meet the goal there.
std::optional<Example> example_from(const Goal& goal, const Candidate& candidate);

/// Why a candidate that is no example, or the trouble of an Answer, leaves the search undecided.
std::string doubt_from(const Goal& goal, const Candidate& candidate);

}  // namespace chess_spec::detail::proof
