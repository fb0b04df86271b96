#pragma once

#include <iconv.h>

#include <cstddef>
#include <string>
#include <string_view>

#include "chess_spec/support/converter.hpp"

namespace chess_spec::support {

/// Turns bytes into UTF-8 with LF line ends, where their encoding is known: by a byte order mark, else by name, else by
/// the zeros of UTF-16. Other bytes pass as they are, for as_utf8() to judge piece by piece, since joined files mix
/// encodings.
class Decoder {
 public:
  /// `encoding` is one of iconv's names, or "". Throws InputError if iconv does not know it.
  explicit Decoder(const std::string& encoding = "");

  /// Appends the text of `bytes` to `text`. No bytes mean the end.
  void decode(std::string_view bytes, std::string& text);
  /// Whether any bytes did not fit the encoding, and became U+FFFD.
  [[nodiscard]] bool has_replaced() const { return has_replaced_; }

 private:
  void use(const std::string& encoding);
  void recognise();
  void append(std::string_view utf8, std::string& text);
  void convert_pending(bool last, std::string& text);

  std::string pending_;  ///< may end in part of a character
  Converter converter_{nullptr, iconv_close};
  std::size_t unit_bytes_ = 1;  ///< how far to skip at bytes that do not fit
  bool recognised_ = false;
  bool after_return_ = false;
  bool has_replaced_ = false;
};

}  // namespace chess_spec::support
