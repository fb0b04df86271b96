#pragma once

// Converts text from one encoding to another, with iconv.

#include <iconv.h>

#include <memory>
#include <string>
#include <string_view>

namespace chess_spec::support {

class Converter {
 public:
  /// The encodings have iconv's names. Throws InputError if iconv does not know them.
  Converter(const std::string& from, const std::string& to);

  /// Converts bytes from the start of the view, and takes them off it. The conversion stops at bytes that do not fit
  /// the encoding, at an incomplete character, or after a few kilobytes.
  std::string convert(std::string_view& bytes);
  /// Gives what the converter still holds back at the end of the text.
  std::string finish();

 private:
  std::unique_ptr<void, int (*)(iconv_t)> handle_{nullptr, iconv_close};
};

}  // namespace chess_spec::support
