#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::traces {

/// The model's functions and clauses, in the order of the source.
std::vector<const contracts::Site*> model_sites();

/// How often each was evaluated and failed, and then those never reached.
std::string coverage_table(const contracts::Counters& counters);

}  // namespace chess_spec::traces
