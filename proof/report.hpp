#pragma once

// What `prove` prints about its verdicts.

#include <string>
#include <vector>

#include "chess_spec/proof/search/assertions.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"

namespace chess_spec::detail::proof {

/// The verdicts of one run.
struct Verdicts {
  std::vector<Verdict> of_theorems;
  std::vector<AssertionVerdict> of_assertions;
};

/// The status of the whole run. There must be a verdict.
proof::Status worst_status(const Verdicts& verdicts);

/// Shows each counterexample, and then a line for each theorem.
std::string report_text(Rules rules, const Verdicts& verdicts, traces::Style style);

/// Gives one line of JSON, whose fields docs/proof.md describes.
std::string report_json(const Verdicts& verdicts);

/// Gives the line that says how many theorems were proved.
std::string summary_line(Rules rules, const Verdicts& verdicts);

}  // namespace chess_spec::detail::proof
