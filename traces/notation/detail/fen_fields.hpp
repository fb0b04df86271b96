#pragma once

#include <string_view>

#include "chess_spec/spec/additions/set_up.hpp"

namespace chess_spec::traces::detail {

/// parse_fen(), but the position may be impossible. Throws InputError for bad syntax.
SetUp read_fen_fields(std::string_view fen);

}  // namespace chess_spec::traces::detail
