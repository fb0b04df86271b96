#pragma once

#include <cstddef>
#include <string_view>

namespace chess_spec::traces::detail {

/// Of the forum's [pgn], code fence, HTML tag, > of quoted mail, colour code or NULs that start the text, or 0.
std::size_t markup_length(std::string_view text);

}  // namespace chess_spec::traces::detail
