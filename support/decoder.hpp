#pragma once

// Turns the bytes of a text file into UTF-8 with LF line ends, a chunk at a time.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/support/converter.hpp"

namespace chess_spec::support {

/// A byte order mark decides the encoding; without one, the name that was given; without that, the zeros of UTF-16.
/// If none of these applies, the bytes keep their encoding. Joined files mix encodings, so the caller then has
/// as_utf8() judge each piece of the text.
class Decoder {
 public:
  /// `encoding` is one of iconv's names, or "". Throws InputError if iconv does not know it.
  explicit Decoder(const std::string& encoding = "");

  /// Appends the text of `bytes` to `text`. An empty view marks the end of the input.
  void decode(std::string_view bytes, std::string& text);
  /// Whether any bytes did not fit the encoding, and became U+FFFD.
  [[nodiscard]] bool has_replaced() const { return has_replaced_; }

 private:
  void use_encoding(const std::string& encoding);
  void recognise_encoding();
  void append_with_line_feeds(std::string_view utf8, std::string& text);
  void convert_pending(Converter& converter, bool at_end, std::string& text);

  std::string pending_;                 ///< the bytes not yet decoded, which may end in part of a character
  std::optional<Converter> converter_;  ///< empty while the bytes keep their encoding
  std::size_t code_unit_bytes_ = 1;     ///< how far to skip at bytes that do not fit the encoding
  bool recognised_ = false;
  bool after_carriage_return_ = false;
  bool has_replaced_ = false;
};

}  // namespace chess_spec::support
