#pragma once

// The messages between symbolic_test.cpp and the program symbolic-probes, which each compile probes.hpp in their own
// way. The program reads a Sample on each line, and answers with its Results.

#include <nlohmann/json.hpp>

#include <map>
#include <string>
#include <vector>

namespace proof_testing {

/// A board and a move to evaluate the probes on. Pieces and moves go by their numbers.
struct Sample {
  unsigned rule_set = 0;  ///< an index of probes::rule_sets
  std::vector<unsigned> pieces;
  std::vector<unsigned> history;
  std::vector<unsigned> given;  ///< the pieces that are not unknown
  unsigned move = 0;
  bool with_functions = false;  ///< probe the model's functions, and not the operators of the collections
};
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Sample, rule_set, pieces, history, given, move, with_functions)

/// Each probe's value as numbers, by the probe's source text. A probe that fails has no entry.
using Results = std::map<std::string, std::vector<long>>;

}  // namespace proof_testing
