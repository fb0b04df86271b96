#pragma once

#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/detail/definition.hpp"

namespace chess_spec::properties::detail {

/// A property that is not about games gets this many cases with each game.
constexpr std::uint64_t cases_a_game = 2;

RandomGame numbered_game(const CheckOptions& options, std::uint64_t number);
Case smallest_case(const Definition& definition, const CheckOptions& options, std::uint64_t number);
std::optional<Counterexample> smallest_failure(const Definition& definition, const CheckOptions& options,
                                               std::uint64_t number);

}  // namespace chess_spec::properties::detail
