#pragma once

// What passes between the two compilations of probes.hpp. The program symbolic-probes reads a Sample a line, and
// answers with its Results. Given the name of one of its small models, it prints its verdict on that instead.

#include <nlohmann/json.hpp>

#include <map>
#include <string>
#include <vector>

namespace proof_testing {

/// Pieces and moves by their numbers.
struct Sample {
  bool has_every_correction = true;  ///< or else only those of castling
  std::vector<unsigned> pieces;
  std::vector<unsigned> history;
  std::vector<unsigned> given;  ///< the pieces that are not unknown
  unsigned move = 0;
  bool with_functions = false;
};
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Sample, has_every_correction, pieces, history, given, move, with_functions)

/// Each probe's value as numbers. One that fails has none.
using Results = std::map<std::string, std::vector<long>>;

}  // namespace proof_testing
