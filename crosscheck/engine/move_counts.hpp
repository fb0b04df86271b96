#pragma once

// The result of perft, divided by the first move: what an engine and the specification are compared on.

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace chess_spec::crosscheck {

/// For each move in UCI, the number of sequences of moves that start with it.
using MoveCounts = std::map<std::string, std::uint64_t>;

/// The moves that `these` have and `others` lack.
std::vector<std::string> moves_only_in(const MoveCounts& these, const MoveCounts& others);
/// Whether both have the same moves, whatever their counts.
bool same_moves(const MoveCounts& a, const MoveCounts& b);
/// 0 for a move that is not listed.
std::uint64_t count_of(const std::string& move, const MoveCounts& counts);
/// The first move that one of them lacks, or counts otherwise. They must not be equal.
std::string first_differing_move(const MoveCounts& a, const MoveCounts& b);

}  // namespace chess_spec::crosscheck
