#pragma once

// The clock for deadlines, and for timing work.

#include <chrono>

namespace chess_spec::support {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

/// The time that lies this many seconds from now.
Clock::time_point after(double seconds);

double seconds_since(Clock::time_point start);

}  // namespace chess_spec::support
