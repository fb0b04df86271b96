#include "chess_spec/support/code_page.hpp"

#include <fmt/format.h>
#include <utf8.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string>
#include <string_view>
#include <utility>

#include "chess_spec/support/converter.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::support {

bool is_utf8(std::string_view bytes) {
  return utf8::is_valid(std::find_if_not(bytes.begin(), bytes.end(), [](char c) { return is_ascii(c); }), bytes.end());
}

std::string as_utf8(std::string_view bytes, const char* code_page) {
  if (is_utf8(bytes)) return std::string{bytes};
  const Converter converter = converter_between(code_page, "UTF-8");
  std::string text;
  while (not bytes.empty()) {
    const std::string part = convert(converter, bytes);
    text += part;
    if (not part.empty()) continue;
    utf8::append(static_cast<unsigned char>(bytes.front()), std::back_inserter(text));  // unassigned, so as in Latin-1
    bytes.remove_prefix(1);
  }
  return text;
}

bool looks_western(std::string_view bytes) {
  // Quotes, dashes, the no-break space, ½ and the like; and the symbols that may stand right before a word.
  constexpr std::string_view punctuation = "\x82\x84\x85\x8b\x91\x92\x93\x94\x95\x96\x97\x9b\xa0\xab\xb1\xbb\xbd";
  constexpr std::string_view word_signs =
      "\x80\x86\x87\x8a\x8c\x8e\x9a\x9c\x9e\xa1\xa7\xa9\xaa\xad\xae\xb0\xb4\xb7\xba\xbf";
  const auto is_accented = [](char c) { return static_cast<unsigned char>(c) >= 0xc0; };
  int run = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (is_ascii(bytes[i])) run = 0;
    if (is_ascii(bytes[i]) or punctuation.find(bytes[i]) != std::string_view::npos) continue;
    const char next = i + 1 < bytes.size() ? bytes[i + 1] : ' ';
    const bool is_symbol = not is_accented(bytes[i]) and word_signs.find(bytes[i]) == std::string_view::npos;
    if (++run == 3 or (is_symbol and (is_letter(next) or is_accented(next)))) return false;
  }
  return true;
}

}  // namespace chess_spec::support
