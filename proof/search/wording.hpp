#pragma once

// What `find` prints, and what `prove` prints of a user's assertions.

#include <string>

#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/proof/search/assertions.hpp"
#include "chess_spec/proof/search/search.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"

namespace chess_spec::detail::proof {

std::string found_text(Rules rules, const expressions::Assertion& sought, const SearchResult& result,
                       traces::Style style);
support::Json found_json(const expressions::Assertion& sought, const SearchResult& result);

/// The counterexample, or "" if there is none.
std::string refutation_text(const AssertionVerdict& verdict, traces::Style style);
/// What stands beside the status in the table of theorems.
std::string remark_on(const AssertionVerdict& verdict);
support::Json assertion_json(const AssertionVerdict& verdict);

}  // namespace chess_spec::detail::proof
