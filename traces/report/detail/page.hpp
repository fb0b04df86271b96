#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/support/json.hpp"

namespace chess_spec::traces::detail {

support::Json square_names(const std::vector<Coordinate>& squares);
std::string page(std::string_view title, std::string_view script, const std::string& json);

}  // namespace chess_spec::traces::detail
