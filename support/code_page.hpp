#pragma once

// Short texts of unknown encoding, which are either UTF-8 or in a code page with one byte to a character.

#include <string>
#include <string_view>

namespace chess_spec::support {

bool is_utf8(std::string_view bytes);

/// Gives the bytes themselves if they are UTF-8 as a whole. Otherwise all of them are converted from `code_page`.
std::string as_utf8(std::string_view bytes, const char* code_page = "WINDOWS-1252");

/// Whether the bytes make likely words when they are read as Windows-1252. Text in another code page gives runs of
/// accented letters, or symbols within words.
bool looks_western(std::string_view bytes);

}  // namespace chess_spec::support
