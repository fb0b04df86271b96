#pragma once

// The markup that comes with a game from a forum, a web page, a mail or a terminal.

#include <cstddef>
#include <string_view>

namespace chess_spec::traces::detail {

/// The length of the markup that starts the text, or 0. Markup is a forum's [pgn], a code fence, an HTML tag, the > of
/// quoted mail, a terminal's colour code, or a run of NULs.
std::size_t markup_length(std::string_view text);

}  // namespace chess_spec::traces::detail
