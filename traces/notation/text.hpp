#pragma once

// Text for a terminal: its width, and breaking a line to fit. The readers' InputError is named here too.

#include <cstddef>
#include <string>
#include <string_view>

#include "chess_spec/support/text.hpp"

namespace chess_spec::traces {

/// What the readers throw for input that cannot be used. The message names the cause.
using support::InputError;
/// Text that is safe on a terminal.
using support::printable;

/// The width that output is laid out for.
inline constexpr std::size_t line_columns = 120;

namespace detail {
/// The width in use, which is less on a narrow terminal. The program sets this before it starts any thread.
inline constinit std::size_t screen_columns = line_columns;
}  // namespace detail

/// The text and a line feed. What passes that width is broken at spaces, and goes on after `indent` spaces.
std::string wrapped(std::string_view text, std::size_t indent = 2);

}  // namespace chess_spec::traces
