#pragma once

#include <string>
#include <string_view>

namespace chess_spec::traces {

inline constexpr std::size_t line_columns = 120;

/// The text and a line feed. What passes 120 columns is broken at spaces, and goes on after `indent` of them.
std::string wrapped(std::string_view text, std::size_t indent = 2);

}  // namespace chess_spec::traces
