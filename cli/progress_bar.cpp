#include "chess_spec/cli/progress_bar.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::cli {

namespace {

constexpr double seconds_between_draws = 0.2;
constexpr std::size_t bar_columns = 20;
constexpr const char* erase_line = "\r\x1b[K";

}  // namespace

ProgressBar::ProgressBar(std::string unit) : unit_{std::move(unit)}, enabled_{is_capable_terminal(stderr)} {}

ProgressBar::~ProgressBar() { clear(); }

double ProgressBar::seconds() const { return support::seconds_since(started_); }

void ProgressBar::show(std::uint64_t done, std::optional<double> share) {
  if (not enabled_ or seconds() < shown_at_ + seconds_between_draws) return;
  shown_at_ = seconds();
  const auto rate = static_cast<std::uint64_t>(static_cast<double>(done) / shown_at_);
  std::string line = fmt::format("{} {}, {} a second", support::grouped(done), unit_, support::grouped(rate));
  if (share and *share > 0) {
    const double part = std::min(*share, 1.0);
    const auto seconds_left = static_cast<std::uint64_t>(shown_at_ * (1 - part) / part);
    const std::string filled(static_cast<std::size_t>(static_cast<double>(bar_columns) * part), '#');
    line = fmt::format("[{:<{}}] {:3.0f}% {}, {}:{:02} left", filled, bar_columns, 100 * part, line, seconds_left / 60,
                       seconds_left % 60);
  }
  print_aside(erase_line + line.substr(0, traces::detail::screen_columns - 1));
  visible_ = true;
}

void ProgressBar::clear() {
  if (visible_) print_aside(erase_line);
  visible_ = false;
}

}  // namespace chess_spec::cli
