#pragma once

// Turns a replayed game into the JSON that the scripts of the replay page read.

#include <cstddef>
#include <vector>

#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {

/// All that the page shows of one game. A refused move in a variation gets a step with a call tree, which uses up one
/// of the `spare_trees`. When none is left, such a move stays a comment.
support::Json game_data(Rules rules, const Verdict& verdict, const std::vector<Step>& steps, std::size_t& spare_trees);

}  // namespace chess_spec::traces::detail
