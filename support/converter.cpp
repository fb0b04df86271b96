#include "chess_spec/support/converter.hpp"

#include <fmt/format.h>
#include <iconv.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "chess_spec/support/text.hpp"

namespace chess_spec::support {

Converter::Converter(const std::string& from, const std::string& to) {
  iconv_t handle = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(handle) == -1) {
    throw InputError{
        fmt::format("the encoding {} is not known; iconv --list has the names, such as windows-1251", excerpt(from))};
  }
  handle_.reset(handle);
}

std::string Converter::convert(std::string_view& bytes) {
  std::array<char, 4096> text;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  char* in = const_cast<char*>(bytes.data());
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(handle_.get(), &in, &in_left, &out, &out_left);
  bytes = {in, in_left};
  return {text.data(), out};
}

std::string Converter::finish() {
  std::string_view null_input;  // iconv takes a null pointer as the end of the text
  return convert(null_input);
}

}  // namespace chess_spec::support
