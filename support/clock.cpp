#include "chess_spec/support/clock.hpp"

#include <chrono>

namespace chess_spec::support {

Clock::time_point after(double seconds) {
  return Clock::now() + std::chrono::duration_cast<Clock::duration>(Seconds{seconds});
}

double seconds_since(Clock::time_point start) { return Seconds{Clock::now() - start}.count(); }

}  // namespace chess_spec::support
