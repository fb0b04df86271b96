#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::traces::detail {

/// The fields of a FEN, or of the FEN that an EPD record means.
std::vector<std::string> fen_fields(std::string_view text);

}  // namespace chess_spec::traces::detail
