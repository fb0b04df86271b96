#pragma once

// What MEASURE keeps while a recursion runs, so that each call can be compared with the one around it.

#include <cstdint>
#include <limits>

#include "chess_spec/contracts/detail/rebinding.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/site.hpp"

namespace chess_spec::contracts::detail {

inline constexpr long no_measure = std::numeric_limits<long>::max();

/// The measure of the innermost active call of the function at `Place`.
template <class Place>
inline constinit thread_local long active_measure = no_measure;

/// Whether a call succeeds depends on the measures around it, so a Setting has a number for them: 0 outside any
/// recursion, one of its own for each measure of each function, and this for several functions at once.
inline constexpr std::uint32_t tangled = std::numeric_limits<std::uint32_t>::max();
std::uint32_t recursion_after(const Site& function, long previous, long measure);

/// Lasts as long as a call that has a MEASURE.
template <class Place>
class Measured {
 public:
  explicit Measured(long measure)
      : recursion_{this_thread().setting.recursion, recursion_after(site<Place>(), active_measure<Place>, measure)},
        measure_{active_measure<Place>, measure} {}

 private:
  Rebinding<std::uint32_t> recursion_;
  Rebinding<long> measure_;
};

}  // namespace chess_spec::contracts::detail
