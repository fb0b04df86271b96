#pragma once

// The text of each file in traces/report/page/. The build defines these functions, and names each after its file: see
// chess_spec_embed in cmake/Targets.cmake.

#include <string_view>

namespace chess_spec::detail {
std::string_view page_html();
std::string_view style_css();
std::string_view common_js();
std::string_view board_js();
std::string_view controls_js();
std::string_view annotations_js();
std::string_view movetext_js();
std::string_view tree_js();
std::string_view contracts_js();
std::string_view game_view_js();
std::string_view game_list_js();
std::string_view replay_js();
std::string_view errata_js();
}  // namespace chess_spec::detail
