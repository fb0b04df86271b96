#include "chess_spec/contracts/detail/measure.hpp"

#include <gsl/assert>

#include <cstddef>
#include <cstdint>

#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/site.hpp"

namespace chess_spec::contracts::detail {

std::uint32_t recursion_after(const Site& function, long previous, long measure) {
  Expects(measure >= 0 and previous >= 0);
  constexpr std::uint32_t measures = 1U << 18U;
  const auto number = [&](long value) {
    if (value == no_measure) return std::uint32_t{0};
    const bool fits = value < measures and function.index + 1 < tangled / measures;
    return fits ? static_cast<std::uint32_t>((function.index + 1) * measures + static_cast<std::size_t>(value))
                : tangled;
  };
  const std::uint32_t before = this_thread().setting.recursion;
  if (measure == no_measure and previous == no_measure) return before;
  return before != tangled and before == number(previous) ? number(measure) : tangled;
}

}  // namespace chess_spec::contracts::detail
