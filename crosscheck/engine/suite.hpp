#pragma once

// Reads perft suites: files of positions, each with the published number of sequences of moves at some depths.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::crosscheck {

/// A position of a perft suite, with its published counts by depth.
struct SuiteEntry {
  std::string place;  ///< file:line
  SetUp position;
  std::map<int, std::uint64_t> counts;
};

/// Adds the positions of a file of "FEN D1 20; D2 400;" lines to `entries`. Throws InputError at a line that it cannot
/// read. `note` is told of untidy positions, of those that no game reaches, of those that the model cannot play from
/// and skips, and of ignored text that may be a count. Without a variant, each position has the one that its FEN shows.
void read_suite(const std::string& path, std::optional<Variant> variant, std::vector<SuiteEntry>& entries,
                const std::function<void(const std::string&)>& note);

/// The complaint about a file whose entries have no count up to that depth, or "".
std::string why_no_count_is_checked(const std::string& path, std::span<const SuiteEntry> entries, int depth);

/// How many counts were checked in the first `compared` entries, and why the others were not.
std::string counts_checked(const std::vector<SuiteEntry>& entries, std::size_t compared, int depth);

}  // namespace chess_spec::crosscheck
