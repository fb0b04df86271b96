#pragma once

// What the replay page and the errata page have in common.

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/support/json.hpp"

namespace chess_spec::traces::detail {

/// Fills page/page.html in, so that the result needs no other file. The `scripts` run in this order, after common.js,
/// board.js and controls.js, and find the `json` in their variable `data`.
std::string html_page(std::string_view title, std::initializer_list<std::string_view> scripts, const std::string& json);

/// Squares as board.js takes them: ["e1", "g1"].
support::Json square_names(const std::vector<Coordinate>& squares);

}  // namespace chess_spec::traces::detail
