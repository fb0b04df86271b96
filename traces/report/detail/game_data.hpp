#pragma once

#include <cstddef>
#include <vector>

#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::traces::detail {

support::Json contract_names();
support::Json game_data(Rules rules, const Verdict& verdict, const std::vector<Step>& steps, std::size_t& spare_trees);

}  // namespace chess_spec::traces::detail
