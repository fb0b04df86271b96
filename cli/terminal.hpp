#pragma once

// Standard output and standard error, and what the terminal behind them can show.

#include <cstdio>
#include <exception>
#include <string_view>

#include "chess_spec/traces/notation/diagrams.hpp"

namespace chess_spec::cli {

/// Writes to standard output. Throws on a full disk or a closed pipe.
void print(std::string_view text);
void flush_output();
/// Writes to standard error.
void print_aside(std::string_view text);
/// Writes "chess-spec: " and the message to standard error, as one line without control characters.
void complain(std::string_view message);
/// Complains with the error's message. One that quotes another program, or points into an expression, keeps its lines.
void complain(const std::exception& error);

/// Diagrams have colour and glyphs on a capable terminal, unless NO_COLOR is set.
traces::Style style_of(std::FILE* stream);

/// Whether the stream is a terminal that takes escape sequences.
bool is_capable_terminal(std::FILE* stream);
/// Whether standard output is a terminal, so that its text would run into a progress bar.
bool output_is_terminal();

/// Has all text wrapped to the terminal's width, or to COLUMNS. Call this before any thread starts.
void adopt_screen_width();

}  // namespace chess_spec::cli
