#include "chess_spec/cli/progress_bar.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::cli {

ProgressBar::ProgressBar(std::string unit) : unit_{std::move(unit)}, enabled_{is_capable_terminal(stderr)} {}

void ProgressBar::show(std::uint64_t done, std::optional<double> share) {
  if (not enabled_ or seconds() < shown_at_ + 0.2) return;
  shown_at_ = seconds();
  const auto rate = static_cast<std::uint64_t>(static_cast<double>(done) / shown_at_);
  std::string line = fmt::format("{} {}, {} a second", support::grouped(done), unit_, support::grouped(rate));
  if (share and *share > 0) {
    const double part = std::min(*share, 1.0);
    const auto left = static_cast<std::uint64_t>(shown_at_ * (1 - part) / part);
    line = fmt::format("[{:<20}] {:3.0f}% {}, {}:{:02} left", std::string(static_cast<std::size_t>(20 * part), '#'),
                       100 * part, line, left / 60, left % 60);
  }
  print_aside("\r\x1b[K" + line.substr(0, traces::detail::screen_columns - 1));
  visible_ = true;
}

void ProgressBar::clear() {
  if (std::exchange(visible_, false)) print_aside("\r\x1b[K");
}

}  // namespace chess_spec::cli
