#pragma once

// What a proof or a search may spend, and whom it tells how far it has come.

#include <cstdint>
#include <functional>
#include <string>

#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/interrupt.hpp"

namespace chess_spec::detail::proof {

struct Effort {
  unsigned jobs = 1;
  support::Clock::time_point deadline = support::Clock::time_point::max();
  /// Is told the number and the share of the cases that are done, by one thread at a time.
  std::function<void(std::uint64_t, double)> progress = [](std::uint64_t, double) {};

  /// "" if the work may go on.
  [[nodiscard]] std::string reason_to_stop() const {
    if (support::interrupt_requested) return "interrupted";
    return support::Clock::now() > deadline ? "the time ran out" : "";
  }
};

}  // namespace chess_spec::detail::proof
