#pragma once

// What `prove` prints about its verdicts.

#include <string>
#include <vector>

#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"

namespace chess_spec::detail::proof {

/// The status of the whole run. There must be a verdict.
proof::Status worst_status(const std::vector<Verdict>& verdicts);

/// Shows each counterexample, and then a line for each theorem.
std::string report_text(Rules rules, const std::vector<Verdict>& verdicts, traces::Style style);

/// Gives one line of JSON, whose fields docs/proof.md describes.
std::string report_json(const std::vector<Verdict>& verdicts);

/// Gives the line that says how many theorems were proved.
std::string summary_line(Rules rules, const std::vector<Verdict>& verdicts);

}  // namespace chess_spec::detail::proof
