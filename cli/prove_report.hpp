#pragma once

// What `prove` prints about its verdicts.

#include <string>
#include <vector>

#include "chess_spec/proof/theorems.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::cli {

namespace proof = chess_spec::detail::proof;

/// The status of the whole run. There must be a verdict.
proof::Status worst_status(const std::vector<proof::Verdict>& verdicts);

/// Shows each counterexample, and then a line for each theorem.
std::string proof_text(Rules rules, const std::vector<proof::Verdict>& verdicts, traces::Style style);

/// Gives one line of JSON, whose fields docs/proof.md describes.
std::string proof_json(const std::vector<proof::Verdict>& verdicts);

/// Gives the line that says how many theorems were proved.
std::string proof_summary(Rules rules, const std::vector<proof::Verdict>& verdicts);

}  // namespace chess_spec::cli
