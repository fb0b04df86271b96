#include "chess_spec/traces/pgn/detail/recovery/markup.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"

namespace chess_spec::traces::detail {
namespace {

/// How often the text's first character stands in a row.
std::size_t run_length(std::string_view text) { return std::min(text.find_first_not_of(text[0]), text.size()); }

/// A colour code is ESC and [, numbers with semicolons between them, and an m.
std::size_t colour_code_length(std::string_view text) {
  const std::size_t end = text.find_first_not_of("0123456789;", 2);
  return end != std::string_view::npos and text[end] == 'm' ? end + 1 : 0;
}

/// A fence may name its language, as ```pgn does.
std::size_t code_fence_length(std::string_view text) {
  constexpr std::string_view language = "pgn";
  const std::size_t fence = run_length(text);
  return support::lower_case(text.substr(fence, language.size())) == language ? fence + language.size() : fence;
}

/// A forum's tag stands in [], and an HTML tag in <>. Either may have a / or attributes.
std::size_t markup_tag_length(std::string_view text) {
  constexpr std::size_t longest = 200;
  if (text.size() < 3) return 0;
  const bool is_html = text[0] == '<';
  const std::size_t start = text[1] == '/' ? 2 : 1;
  const std::string name = support::lower_case(
      {text.begin() + start, std::find_if_not(text.begin() + start, text.end(), support::is_letter)});
  const bool has_known_name = is_html ? not name.empty() : name == "pgn" or name == "code" or name == "quote";
  if (not has_known_name) return 0;
  const std::size_t end = text.substr(0, longest).find_first_of(is_html ? ">\n" : "]\n");
  if (end == std::string_view::npos or text[end] == '\n') return 0;
  const std::string_view inside = text.substr(start, end - start);
  // A PGN tag could have such a name, but its value would come before any =.
  const bool is_pgn_tag = inside.find('"') < inside.find('=');
  // <e4> is a move in brackets, but <h4> is a heading.
  return is_pgn_tag or (name != "h" and looks_like_move(inside)) ? 0 : end + 1;
}

}  // namespace

std::size_t markup_length(std::string_view text) {
  if (text.starts_with('\0')) return run_length(text);
  if (text.starts_with("\x1b[")) return colour_code_length(text);
  if (text.starts_with('>')) return text.starts_with(">=") ? 0 : 1;
  if (text.starts_with('`') or text.starts_with("~~~")) return code_fence_length(text);
  if (text.starts_with('[') or text.starts_with('<')) return markup_tag_length(text);
  return 0;
}

}  // namespace chess_spec::traces::detail
