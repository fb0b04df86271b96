#include "chess_spec/traces/report/detail/timed_task.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "chess_spec/support/clock.hpp"

namespace chess_spec::traces::detail {

static double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

void TimedTask::time() {
  const auto started = support::Clock::now();
  run();
  seconds.push_back(support::seconds_since(started));
}

double TimedTask::median_seconds() const { return median(seconds); }

double TimedTask::times_as_long_as(const TimedTask& other) const {
  std::vector<double> ratios;
  for (std::size_t i = 0; i < other.seconds.size(); ++i)
    ratios.push_back(seconds[i % seconds.size()] / other.seconds[i]);
  return median(ratios);
}

}  // namespace chess_spec::traces::detail
