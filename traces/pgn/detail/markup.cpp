#include "chess_spec/traces/pgn/detail/markup.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <string>
#include <string_view>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"

namespace chess_spec::traces::detail {

std::size_t markup_length(std::string_view text) {
  if (text.starts_with('\0')) return std::min(text.find_first_not_of('\0'), text.size());
  if (text.starts_with("\x1b[")) {
    const std::size_t end = text.find_first_not_of("0123456789;", 2);
    return end != std::string_view::npos and text[end] == 'm' ? end + 1 : 0;
  }
  if (text.starts_with('>')) return text.starts_with(">=") ? 0 : 1;
  if (text.starts_with('`') or text.starts_with("~~~")) {
    const std::size_t fence = std::min(text.find_first_not_of(text[0]), text.size());
    return support::lower_case(text.substr(fence, 3)) == "pgn" ? fence + 3 : fence;
  }
  if (text.size() < 3 or (text[0] != '[' and text[0] != '<')) return 0;
  const std::size_t start = text[1] == '/' ? 2 : 1;
  const std::string name = support::lower_case(
      {text.begin() + start, std::find_if_not(text.begin() + start, text.end(), support::is_letter)});
  if (text[0] == '[' ? name != "pgn" and name != "code" and name != "quote" : name.empty()) return 0;
  const std::size_t end = text.substr(0, 200).find_first_of(text[0] == '[' ? "]\n" : ">\n");
  if (end == std::string_view::npos or text[end] == '\n') return 0;
  // A tag could have such a name, but its value would come before any =.
  const std::string_view inside = text.substr(start, end - start);
  return inside.find('"') >= inside.find('=') and (name == "h" or not looks_like_move(inside)) ? end + 1 : 0;
}

}  // namespace chess_spec::traces::detail
