#pragma once

// A run's games and cases by their numbers, and the shrinking of one that fails. A job reports only the number of a
// game that failed, and these functions draw that game again.

#include <cstdint>
#include <optional>

#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/property.hpp"

namespace chess_spec::properties::detail {

/// A property that is not about games gets this many cases with each game.
inline constexpr std::uint64_t cases_per_game = 2;

/// The run's game with this number, counted from 1.
RandomGame numbered_game(const CheckOptions& options, std::uint64_t number);

/// Shrinks the first of the cases that come with game `number` and fail. One of them must fail.
Case smallest_case(const Definition& definition, const CheckOptions& options, std::uint64_t number);

/// The shrunk counterexample of a property that fails on game `number`, or on a case that comes with that game.
std::optional<Counterexample> smallest_failure(const Definition& definition, const CheckOptions& options,
                                               std::uint64_t number);

}  // namespace chess_spec::properties::detail
