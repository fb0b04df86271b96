#pragma once

// The report of `check` for people to read.

#include <string>

#include "chess_spec/properties/detail/report/report.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"

namespace chess_spec::properties::detail {

/// A row for each property or scope, and then the failures, a cause at a time. Unless it is `verbose`, the report of a
/// run with failures leaves out the properties that hold. `style` is that of the diagrams.
std::string report_text(const CheckReport& report, bool verbose, traces::Style style);

/// The last lines of a run: how much was tested, and the causes of any failure.
std::string verdict_text(const CheckReport& report);

}  // namespace chess_spec::properties::detail
