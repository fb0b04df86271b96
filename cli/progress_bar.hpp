#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "chess_spec/support/clock.hpp"

namespace chess_spec::cli {

/// A bar on standard error, if that is a terminal.
class ProgressBar {
 public:
  explicit ProgressBar(std::string unit);
  ~ProgressBar() { clear(); }
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;

  /// `share` is of the whole work, if that is known.
  void show(std::uint64_t done, std::optional<double> share);
  /// Call before other output.
  void clear();
  [[nodiscard]] double seconds() const { return support::Seconds{support::Clock::now() - started_}.count(); }

 private:
  std::string unit_;
  bool enabled_;
  bool visible_ = false;
  double shown_at_ = 0;
  support::Clock::time_point started_ = support::Clock::now();
};

}  // namespace chess_spec::cli
