#pragma once

// Runs one property on one game or case, and turns a failure into a Counterexample.

#include <rapidcheck.h>

#include <cstdint>
#include <optional>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::properties::detail {

// Both tests return nil if the property holds. They add to `*tried` the number of assertions that they run, leaving
// out those that RC_PRE discards.

/// The counterexample has the game as far as the first failure, perhaps with another last move.
std::optional<Counterexample> test_walk(const Definition& definition, const Walk& walk, std::uint64_t* tried = nullptr);
std::optional<Counterexample> test_case(const Case& drawn, Rules rules, std::uint64_t* tried = nullptr);

/// A counterexample that describes the violation. It has no game or value yet.
Counterexample counterexample_of(const contracts::Violation& violation);

}  // namespace chess_spec::properties::detail
