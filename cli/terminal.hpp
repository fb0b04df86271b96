#pragma once

#include <cstdint>
#include <cstdio>
#include <exception>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/cli/progress_bar.hpp"  // IWYU pragma: export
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

bool is_capable_terminal(std::FILE* stream);

}  // namespace chess_spec::cli
