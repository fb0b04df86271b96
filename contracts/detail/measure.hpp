#pragma once

// What MEASURE keeps while a recursion runs, so that each call can be compared with the one around it.

#include <cstdint>
#include <limits>

#include "chess_spec/contracts/detail/rebinding.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/sites.hpp"

namespace chess_spec::contracts::detail {

/// Stands for the measure where there is none, or where measures are not checked. Any measure is below it.
inline constexpr long no_measure = std::numeric_limits<long>::max();

/// The measure of the innermost active call of the function at `Place`.
template <class Place>
inline constinit thread_local long active_measure = no_measure;

/// A recursive call must stay below the measure of the call around it, so an answer may be reused only under the same
/// measure. Setting::recursion_id puts that into the key. It is 0 outside any recursion, and has a value of its own for
/// each measure of each function. It is this constant where one number cannot say it all: the recursions of several
/// functions are nested, or a measure is too large. No answer is kept then.
inline constexpr std::uint32_t no_recursion_id = std::numeric_limits<std::uint32_t>::max();

/// The recursion id inside a call of `function` with this measure. `previous` is the function's measure around the
/// call.
std::uint32_t recursion_id_after(const Site& function, long previous, long measure);

/// Makes a call's measure the active one, for as long as the call lasts.
template <class Place>
class Measured {
 public:
  explicit Measured(long measure)
      : recursion_id_{this_thread().setting.recursion_id,
                      recursion_id_after(site<Place>(), active_measure<Place>, measure)},
        measure_{active_measure<Place>, measure} {}

 private:
  Rebinding<std::uint32_t> recursion_id_;
  Rebinding<long> measure_;
};

}  // namespace chess_spec::contracts::detail
