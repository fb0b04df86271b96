#pragma once

// Proves a user's assertions, each by a search for a counterexample.

#include <optional>
#include <span>
#include <vector>

#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/proof/effort.hpp"
#include "chess_spec/proof/search/search.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::detail::proof {

struct AssertionVerdict {
  const expressions::Assertion* assertion;
  SearchResult search;
  /// For one that is proved: whether its premise is true nowhere. Nil if that is not known.
  std::optional<bool> is_vacuous = {};

  [[nodiscard]] Status status() const {
    if (search.example) return Status::refuted;
    return search.has_none() ? Status::proved : Status::undecided;
  }
};

/// Each gets an equal share of the time that is left.
std::vector<AssertionVerdict> prove(Rules rules, std::span<const expressions::Assertion> assertions,
                                    const Effort& effort);

}  // namespace chess_spec::detail::proof
