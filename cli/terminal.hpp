#pragma once

#include <cstdint>
#include <cstdio>
#include <exception>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/process.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::cli {

/// To standard output. Throws on a full disk or a closed pipe.
void print(std::string_view text);
void flush_output();
/// To standard error, as it is.
void print_aside(std::string_view text);
/// One line on standard error, made printable.
void complain(std::string_view message);
/// The same, but what another program said keeps its lines.
void complain(const std::exception& error);

/// Colour and glyphs on a terminal, unless NO_COLOR is set.
traces::Style style_of(std::FILE* stream);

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
