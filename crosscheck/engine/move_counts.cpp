#include "chess_spec/crosscheck/engine/move_counts.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

namespace chess_spec::crosscheck {

std::vector<std::string> moves_only_in(const MoveCounts& these, const MoveCounts& others) {
  std::vector<std::string> moves;
  for (const auto& [move, count] : these) {
    if (not others.contains(move)) moves.push_back(move);
  }
  return moves;
}

bool same_moves(const MoveCounts& a, const MoveCounts& b) {
  return a.size() == b.size() and moves_only_in(a, b).empty();
}

std::uint64_t count_of(const std::string& move, const MoveCounts& counts) {
  return counts.contains(move) ? counts.at(move) : 0;
}

std::string first_differing_move(const MoveCounts& a, const MoveCounts& b) {
  const auto [in_a, in_b] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
  if (in_a == a.end()) return in_b->first;
  if (in_b == b.end()) return in_a->first;
  return std::min(in_a->first, in_b->first);
}

}  // namespace chess_spec::crosscheck
