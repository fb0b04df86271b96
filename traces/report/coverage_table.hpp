#pragma once

// Reports which functions and clauses of the model a run has evaluated.

#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::traces {

/// The model's functions and clauses, in the order of the source.
std::vector<const contracts::Site*> model_sites();

/// A table of how often each of model_sites() was evaluated and failed, and then a list of those never reached.
std::string coverage_table(const contracts::Counters& counters);

}  // namespace chess_spec::traces
