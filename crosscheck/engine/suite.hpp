#pragma once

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

/// Reads "FEN D1 20; D2 400;" lines. Throws InputError at one that is not; `skip` is told of impossible positions.
std::vector<SuiteEntry> read_suite(const std::string& path, const std::function<void(const std::string&)>& skip);

/// A sentence on how many of the counts lie within `depth`, and how many deeper.
std::string counts_checked(const std::vector<SuiteEntry>& entries, int depth);

}  // namespace chess_spec::crosscheck
