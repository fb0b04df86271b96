#pragma once

// Parses the command line, and runs the command that it names.

#include <string>
#include <vector>

namespace chess_spec::cli {

/// Gives the exit status. `arguments` lacks the program's name. Throws InputError for bad usage, and whatever the
/// command throws.
int run_command_line(const std::vector<std::string>& arguments);

}  // namespace chess_spec::cli
