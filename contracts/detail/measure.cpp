#include "chess_spec/contracts/detail/measure.hpp"

#include <gsl/assert>

#include <cstddef>
#include <cstdint>

#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/sites.hpp"

namespace chess_spec::contracts::detail {
namespace {

/// The recursion id for one measure of one function, when no other recursion is around it.
std::uint32_t recursion_id_of(const Site& function, long measure) {
  constexpr std::uint32_t ids_per_function = 1U << 18U;
  if (measure == no_measure) return 0;
  if (measure >= ids_per_function or function.index + 1 >= no_recursion_id / ids_per_function) return no_recursion_id;
  return static_cast<std::uint32_t>((function.index + 1) * ids_per_function + static_cast<std::size_t>(measure));
}

}  // namespace

std::uint32_t recursion_id_after(const Site& function, long previous, long measure) {
  Expects(measure >= 0 and previous >= 0);
  const std::uint32_t before = this_thread().setting.recursion_id;
  if (measure == no_measure and previous == no_measure) return before;
  const bool is_only_recursion = before != no_recursion_id and before == recursion_id_of(function, previous);
  return is_only_recursion ? recursion_id_of(function, measure) : no_recursion_id;
}

}  // namespace chess_spec::contracts::detail
