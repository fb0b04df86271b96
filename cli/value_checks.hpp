#pragma once

#include <CLI/CLI.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace chess_spec::cli {

/// Another word gets the nearest of these suggested, or else the list.
CLI::Validator one_of(const std::vector<std::string>& words);
CLI::Validator correction_name();
CLI::Validator whole_number(std::uint64_t least, std::uint64_t most = UINT64_MAX);

}  // namespace chess_spec::cli
