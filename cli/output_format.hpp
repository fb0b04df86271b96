#pragma once

// The formats that --format chooses from, and the output of --list in each of them.

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "chess_spec/cli/exit_status.hpp"

namespace chess_spec::cli {

enum class Format : std::uint8_t { text, json };

/// Prints a line of JSON, or the name with the description from `column` on.
void print_list_entry(std::string_view name, std::string_view description, Format format, std::size_t column);

/// Prints the `name` and the `description` of each entry of a table, and gives the exit status.
int print_list(const auto& entries, Format format, std::size_t column) {
  for (const auto& entry : entries) print_list_entry(entry.name, entry.description, format, column);
  return all_well;
}

}  // namespace chess_spec::cli
