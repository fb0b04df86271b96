#include "chess_spec/support/converter.hpp"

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

#include "chess_spec/support/text.hpp"

namespace chess_spec::support {

Converter converter_between(const std::string& from, const std::string& to) {
  iconv_t converter = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw InputError{
        fmt::format("the encoding {} is not known; iconv --list has the names, such as windows-1251", excerpt(from))};
  }
  return {converter, iconv_close};
}

/// Converts as much as it can, and takes that off `bytes`. For a null view, gives what the converter still holds.
std::string convert(const Converter& converter, std::string_view& bytes) {
  std::array<char, 4096> text;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  char* in = const_cast<char*>(bytes.data());
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter.get(), &in, &in_left, &out, &out_left);
  bytes = {in, in_left};
  return {text.data(), out};
}

}  // namespace chess_spec::support
