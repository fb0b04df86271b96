#pragma once

#include <string>
#include <string_view>

namespace chess_spec::support {

bool is_utf8(std::string_view bytes);
/// The bytes themselves if they are UTF-8 as a whole. Otherwise all of them are taken as the one-byte `code_page`.
std::string as_utf8(std::string_view bytes, const char* code_page = "WINDOWS-1252");
/// Whether Windows-1252 makes likely words of the bytes. Other code pages give runs of accented letters, or symbols
/// within words.
bool looks_western(std::string_view bytes);

}  // namespace chess_spec::support
