#pragma once

// What the report of `check` says of a user's own assertions. A failure is the assertion's, and never the model's.

#include <string>

#include "chess_spec/properties/detail/report/report.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"

namespace chess_spec::properties::detail {

/// Each counterexample.
std::string own_failures_text(const CheckReport& report, traces::Style style);
/// What was shown of each, and what was not.
std::string own_verdicts_text(const CheckReport& report);
/// Adds the fields that an entry of `properties` has if it is an assertion.
void add_own_fields(support::Json& json, const CheckReport& report, const PropertyResult& entry);

}  // namespace chess_spec::properties::detail
