#include "chess_spec/traces/notation/text.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace chess_spec::traces {

std::string wrapped(std::string_view text, std::size_t indent) {
  std::string lines;
  std::size_t room = detail::screen_columns;
  while (text.size() > room and indent < detail::screen_columns) {
    const std::size_t space = text.rfind(' ', room);
    // The text's own indentation is no place for a break.
    if (space == std::string_view::npos or space < text.find_first_not_of(' ')) break;
    lines.append(text.substr(0, space)).append("\n").append(indent, ' ');
    text.remove_prefix(space + 1);
    room = detail::screen_columns - indent;
  }
  return lines.append(text) + '\n';
}

}  // namespace chess_spec::traces
