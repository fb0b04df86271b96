#pragma once

#include <iconv.h>

#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace chess_spec::support {

/// Turns bytes into UTF-8 with LF line ends. UTF-16 is recognised at the start. Elsewhere, whatever is not UTF-8 is
/// taken as Windows-1252, character by character, since joined files mix the two.
class Decoder {
 public:
  /// Appends the text of `bytes` to `text`. No bytes mean the end.
  void decode(std::string_view bytes, std::string& text);

 private:
  void recognise();
  void append(std::string_view utf8, std::string& text);
  std::size_t decode_bytes(bool last, std::string& text);
  std::size_t decode_utf16(bool last, std::string& text);

  std::string pending_;  ///< may end in part of a character
  bool recognised_ = false;
  bool after_return_ = false;
  std::unique_ptr<void, int (*)(iconv_t)> utf16_{nullptr, iconv_close};
};

}  // namespace chess_spec::support
