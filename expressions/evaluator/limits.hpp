#pragma once

// The limits on an expression, which docs/eval.md states too. They keep its stack, memory and time within bounds.

#include <cstddef>
#include <cstdint>

namespace chess_spec::detail::expressions::limits {

inline constexpr std::size_t depth = 300;
inline constexpr const char* too_deep = "brackets, operators and bindings may nest 300 deep at most";

inline constexpr std::uint64_t elements = 1'000'000;
inline constexpr const char* too_many_elements = "a range, a set or a sequence may have a million elements at most";

/// For a binding together with those around it.
inline constexpr std::uint64_t combinations = 10'000'000;
inline constexpr const char* too_many_combinations = "nested bindings may have ten million combinations at most";

inline constexpr const char* too_large_a_number = "a number must lie between -2^63 and 2^63";

}  // namespace chess_spec::detail::expressions::limits
