#pragma once

// The man page and the completion script come from the parser's own definition, so they cannot fall behind it.

#include <CLI/CLI.hpp>
#include <string>

namespace chess_spec::cli {

/// Those that --help lists.
std::vector<const CLI::App*> commands_of(const CLI::App& app);
std::string man_page(const CLI::App& app);
std::string bash_completion(const CLI::App& app);

}  // namespace chess_spec::cli
