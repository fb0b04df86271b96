#include "chess_spec/traces/pgn/detail/typography.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <string>
#include <string_view>

#include "chess_spec/support/text.hpp"

namespace chess_spec::traces::detail {

std::size_t space_length(std::string_view text) {
  if (text.empty()) return 0;
  if (support::is_ascii(text[0])) return support::is_space(text[0]) ? 1 : 0;
  // These are the no-break space and the soft hyphen in Windows-1252; and in UTF-8, with the "next line" control.
  if (text[0] == '\xa0' or text[0] == '\xad') return 1;
  if (text.starts_with("\u00a0") or text.starts_with("\u00ad") or text.starts_with("\u0085")) return 2;
  // These are Unicode's spaces of various widths, and its separators of lines and paragraphs.
  const std::string_view first = text.substr(0, longest_space);
  const bool is_space = (first >= "\u2000" and first <= "\u200b") or first == "\u2028" or first == "\u2029" or
                        first == "\u202f" or first == "\u205f" or first == "\u3000" or first == byte_order_mark;
  return is_space ? first.size() : 0;
}

std::size_t after_spaces(std::string_view text, std::size_t offset) {
  while (const std::size_t length = space_length(text.substr(offset))) offset += length;
  return offset;
}

std::string without_typography(std::string_view text) {
  std::string plain{text};
  if (std::all_of(text.begin(), text.end(), [](char c) { return support::is_ascii(c); })) return plain;
  plain = support::replaced(support::replaced(plain, "…", "..."), "½", "1/2");
  for (std::size_t at = 0; at < plain.size(); at += support::character_length(std::string_view{plain}.substr(at))) {
    if (const std::size_t space = space_length(std::string_view{plain}.substr(at)); space > 1)
      plain.replace(at, space, 1, ' ');
  }
  for (const std::string_view dash : {"‐", "‑", "‒", "–", "—", "―", "−"}) plain = support::replaced(plain, dash, "-");
  return plain;
}

}  // namespace chess_spec::traces::detail
