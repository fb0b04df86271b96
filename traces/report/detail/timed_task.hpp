#pragma once

// One contestant of a benchmark. The contestants take turns, so that a busy moment does not fall on one alone.

#include <functional>
#include <string>
#include <vector>

namespace chess_spec::traces::detail {

struct TimedTask {
  std::string name;
  std::function<void()> run;
  std::vector<double> seconds = {};  ///< the time of each round

  /// Runs it for one round.
  void time();
  [[nodiscard]] double median_seconds() const;
  /// The median ratio of the two times in a round. A task that ran only once has that time in every round.
  [[nodiscard]] double times_as_long_as(const TimedTask& other) const;
};

}  // namespace chess_spec::traces::detail
