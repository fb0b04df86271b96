#pragma once

// A progress bar on standard error. It is drawn only if that is a terminal.

#include <cstdint>
#include <optional>
#include <string>

#include "chess_spec/support/clock.hpp"

namespace chess_spec::cli {

class ProgressBar {
 public:
  /// `unit` is what the bar counts, as "games".
  explicit ProgressBar(std::string unit);
  ~ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;

  /// Draws the bar, but only a few times a second. `share` is the part of the whole work that is done, if that is
  /// known.
  void show(std::uint64_t done, std::optional<double> share);
  /// Erases the bar until it is next drawn. Call this before other output.
  void clear();
  /// The time since the bar was made.
  [[nodiscard]] double seconds() const;

 private:
  std::string unit_;
  bool enabled_;
  bool visible_ = false;
  double shown_at_ = 0;  ///< in seconds()
  support::Clock::time_point started_ = support::Clock::now();
};

}  // namespace chess_spec::cli
