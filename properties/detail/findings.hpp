#pragma once

// Sorts failures by their cause: the defect of the published model whose correction mends them.

#include <vector>

#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/results.hpp"

namespace chess_spec::properties::detail {

/// Adds `found` to the findings, which stay in the order of the errata with one for each cause. If its cause is known
/// already, only the name of its property is added. Returns the finding that has this cause.
Finding& file_under_cause(std::vector<Finding>& findings, const Finding& found);

/// Files each failure of a search under its cause, which keeps the counterexample that is easiest to read.
/// `options` are those of that search.
void add_findings(std::vector<Finding>& findings, const CheckResult& result, const CheckOptions& options);

}  // namespace chess_spec::properties::detail
