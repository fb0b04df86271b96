#pragma once

// Puts one disagreement into words, for someone who has changed the VDM++.

#include <string>

#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/comparison/reason.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"

namespace chess_spec::crosscheck {

/// A sentence and the reason, the diagram, both answers, the function's `place` unless that is empty, and how to repeat
/// the call.
std::string describe(const Disagreement& found, const DisagreementReason& reason, const std::string& place,
                     traces::Style style);

}  // namespace chess_spec::crosscheck
