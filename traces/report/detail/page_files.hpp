#pragma once

#include <string_view>

namespace chess_spec::detail {
std::string_view page_html();
std::string_view style_css();
std::string_view common_js();
std::string_view board_js();
std::string_view annotations_js();
std::string_view movetext_js();
std::string_view tree_js();
std::string_view replay_js();
std::string_view errata_js();
}  // namespace chess_spec::detail
