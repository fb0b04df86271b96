#pragma once

// The work of `winnable`: it decides the positions on several threads, and prints the answers in their order.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::cli {

struct WinnableOptions {
  std::vector<std::string> fens;   ///< "-" stands for the lines of standard input
  std::optional<Variant> variant;  ///< nil for the one that each FEN shows
  std::uint64_t position_limit;
  Format format;
  unsigned jobs;
};

/// Gives the exit status. A FEN that cannot be used gets a complaint, and the run goes on.
int run_winnable(const WinnableOptions& options);

}  // namespace chess_spec::cli
