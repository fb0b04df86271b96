#include "chess_spec/cli/terminal.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/expressions/evaluator/reading.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::cli {
namespace {

support::OutputFile& standard_output() {
  static support::OutputFile file{"-"};
  return file;
}

}  // namespace

void print(std::string_view text) { standard_output().write(text); }

void flush_output() { standard_output().flush(); }

void print_aside(std::string_view text) { static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr)); }

void complain(std::string_view message) { print_aside(fmt::format("chess-spec: {}\n", support::printable(message))); }

void complain(const std::exception& error) {
  const bool has_lines = dynamic_cast<const support::ProcessError*>(&error) != nullptr or
                         dynamic_cast<const expressions::PointedMistake*>(&error) != nullptr;
  if (not has_lines) return complain(error.what());
  print_aside(fmt::format("chess-spec: {}\n", support::printable_lines(error.what())));
}

bool is_capable_terminal(std::FILE* stream) {
  const char* kind = std::getenv("TERM");
  return ::isatty(fileno(stream)) == 1 and (kind == nullptr or std::string_view{kind} != "dumb");
}

bool output_is_terminal() { return standard_output().is_terminal(); }

void adopt_screen_width() {
  constexpr std::size_t least_columns = 60;
  const char* asked = std::getenv("COLUMNS");
  winsize size{};  // stays zero for a file or a pipe, which keeps the usual width
  static_cast<void>(::ioctl(STDOUT_FILENO, TIOCGWINSZ, &size));
  const std::size_t width = support::number_in(asked == nullptr ? "" : asked).value_or(size.ws_col);
  if (width > 0) traces::detail::screen_columns = std::clamp(width, least_columns, traces::line_columns);
}

traces::Style style_of(std::FILE* stream) {
  const char* no_color = std::getenv("NO_COLOR");
  const bool wants_plain = no_color != nullptr and *no_color != '\0';
  return is_capable_terminal(stream) and not wants_plain ? traces::Style::color : traces::Style::plain;
}

}  // namespace chess_spec::cli
