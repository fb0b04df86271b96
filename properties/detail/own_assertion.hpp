#pragma once

// A user's own assertion as a property of random games.

#include <cstdint>
#include <optional>

#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/detail/instance.hpp"

namespace chess_spec::properties::detail {

/// It is judged in every position of the walk; if it is about a move, for every move that the model allows there. The
/// game of a counterexample then ends with that move. `*tried` grows if the assertion said anything of the walk.
std::optional<Counterexample> test_own(const expressions::Assertion& assertion, const Walk& walk, std::uint64_t* tried);

/// The position, and the move, at which the game of such a counterexample ends.
traces::detail::Instance instance_of(const expressions::Assertion& assertion, Rules rules, RandomGame game);

}  // namespace chess_spec::properties::detail
