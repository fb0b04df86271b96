#pragma once

// Reads perft suites: files of positions, each with the published number of sequences of moves at some depths.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "chess_spec/spec/additions/set_up.hpp"

namespace chess_spec::crosscheck {

/// A position of a perft suite, with its published counts by depth.
struct SuiteEntry {
  std::string place;  ///< file:line
  SetUp position;
  std::map<int, std::uint64_t> counts;
};

/// Adds the positions of a file of "FEN D1 20; D2 400;" lines to `entries`. Throws InputError at a line that it cannot
/// read. `note` is told of positions that no game reaches, and of those that the model cannot play from and skips.
void read_suite(const std::string& path, std::vector<SuiteEntry>& entries,
                const std::function<void(const std::string&)>& note);

/// How many counts were checked in the first `compared` entries, and why the others were not.
std::string counts_checked(const std::vector<SuiteEntry>& entries, std::size_t compared, int depth);

}  // namespace chess_spec::crosscheck
