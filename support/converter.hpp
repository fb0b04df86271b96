#pragma once

#include <iconv.h>

#include <memory>
#include <string>
#include <string_view>

namespace chess_spec::support {

using Converter = std::unique_ptr<void, int (*)(iconv_t)>;

Converter converter_between(const std::string& from, const std::string& to);
std::string convert(const Converter& converter, std::string_view& bytes);

}  // namespace chess_spec::support
