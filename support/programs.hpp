#pragma once

// Finds another program by its name, and writes the words of a command for it.

#include <optional>
#include <string>

namespace chess_spec::support {

/// The path of a program on PATH or in Debian's /usr/games, if there is one.
std::optional<std::string> find_program(const std::string& name);
/// Says why find_program() has found nothing.
std::string why_it_does_not_run(const std::string& name);

/// Puts the text in quotes if a shell would not take it as one word.
std::string shell_word(const std::string& text);

}  // namespace chess_spec::support
