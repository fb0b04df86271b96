#pragma once

// What `prove` and `find` may spend.

#include <cstdint>
#include <optional>

#include "chess_spec/cli/progress_bar.hpp"
#include "chess_spec/proof/effort.hpp"
#include "chess_spec/support/clock.hpp"

namespace chess_spec::cli {

/// The time starts now. The bar must outlive the result.
inline chess_spec::detail::proof::Effort effort_of(unsigned jobs, std::optional<double> seconds, ProgressBar& bar) {
  return {.jobs = jobs,
          .deadline = seconds ? support::after(*seconds) : support::Clock::time_point::max(),
          .progress = [&bar](std::uint64_t done, double share) { bar.show(done, share); }};
}

}  // namespace chess_spec::cli
