#pragma once

// Holds a user's assertions against the main line of a game that has been replayed.

#include <optional>
#include <span>

#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/detail/instance.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {

struct AssertionInGame {
  bool was_tried = false;                ///< whether it said anything of some position or move
  std::optional<Instance> failure = {};  ///< the first
};

/// Judges each position, or each move that was played, as far as the game is legal. A failure becomes a finding of the
/// verdict. `steps` are those that replay_steps() told of.
AssertionInGame hold_against(const expressions::Assertion& assertion, Rules edition, std::span<const Step> steps,
                             Verdict& verdict);

}  // namespace chess_spec::traces::detail
