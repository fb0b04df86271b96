#pragma once

// Writes a comparison with the VDM++ as text, for people.

#include <string>

#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"

namespace chess_spec::crosscheck {

/// The findings, and then what was compared. `verbose` gives every finding, the inventory and the counts.
std::string report_on(const Comparison& comparison, bool verbose, traces::Style style = traces::Style::plain);
/// The end of a report, whose last line is the verdict.
std::string verdict_on(const Comparison& comparison);

}  // namespace chess_spec::crosscheck
