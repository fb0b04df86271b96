#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace chess_spec::traces::detail {

/// One space, which may be a word processor's.
std::size_t space_length(std::string_view text);

std::size_t after_spaces(std::string_view text, std::size_t offset);

/// The text without a word processor's dashes, spaces, ellipsis and ½.
std::string without_typography(std::string_view text);

}  // namespace chess_spec::traces::detail
