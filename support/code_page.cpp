#include "chess_spec/support/code_page.hpp"

#include <utf8.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <string>
#include <string_view>

#include "chess_spec/support/converter.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::support {
namespace {

// Three classes of the bytes above ASCII, in Windows-1252.

bool is_accented_letter(char byte) { return static_cast<unsigned char>(byte) >= 0xc0; }

/// Quotes, dashes, the no-break space, ½ and the like.
bool is_western_punctuation(char byte) {
  constexpr std::string_view bytes = "\x82\x84\x85\x8b\x91\x92\x93\x94\x95\x96\x97\x9b\xa0\xab\xb1\xbb\xbd";
  return bytes.find(byte) != std::string_view::npos;
}

/// Letters, and signs such as €, § and ¿.
bool may_precede_letter(char byte) {
  constexpr std::string_view bytes = "\x80\x86\x87\x8a\x8c\x8e\x9a\x9c\x9e\xa1\xa7\xa9\xaa\xad\xae\xb0\xb4\xb7\xba\xbf";
  return is_accented_letter(byte) or bytes.find(byte) != std::string_view::npos;
}

}  // namespace

bool is_utf8(std::string_view bytes) {
  // Most text is ASCII, which is quicker to skip than to validate.
  return utf8::is_valid(std::find_if_not(bytes.begin(), bytes.end(), [](char c) { return is_ascii(c); }), bytes.end());
}

std::string as_utf8(std::string_view bytes, const char* code_page) {
  if (is_utf8(bytes)) return std::string{bytes};
  Converter converter{code_page, "UTF-8"};
  std::string text;
  while (not bytes.empty()) {
    const std::string part = converter.convert(bytes);
    text += part;
    if (part.empty()) {
      // The code page has no character for this byte, so the byte is read as Latin-1.
      utf8::append(static_cast<unsigned char>(bytes.front()), std::back_inserter(text));
      bytes.remove_prefix(1);
    }
  }
  return text;
}

bool looks_western(std::string_view bytes) {
  constexpr int longest_likely_run = 2;
  int run = 0;  // the bytes above ASCII in a row, without punctuation
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (is_ascii(bytes[i])) {
      run = 0;
    } else if (not is_western_punctuation(bytes[i])) {
      ++run;
      const char next = i + 1 < bytes.size() ? bytes[i + 1] : ' ';
      const bool letter_follows = is_letter(next) or is_accented_letter(next);
      if (run > longest_likely_run or (letter_follows and not may_precede_letter(bytes[i]))) return false;
    }
  }
  return true;
}

}  // namespace chess_spec::support
