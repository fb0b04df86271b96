#pragma once

#include <string>
#include <vector>

#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/errata.hpp"

namespace chess_spec::testing {

/// For each cause of failure its defect's name, or what went wrong if it is no known defect.
inline std::vector<std::string> defects_in(const properties::CheckResult& result) {
  std::vector<std::string> names;
  for (const properties::Finding& finding : result.findings)
    names.emplace_back(finding.defect ? erratum(*finding.defect).name : finding.shortest.counterexample->clause);
  return names;
}

}  // namespace chess_spec::testing
