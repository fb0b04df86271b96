#pragma once

// A word is a set of squares, with a bit for each. The fast board is written once, for any type of word that has
// `& | ~ << >>` and the four functions below. With Bits it is a move generator. The prover runs the same source with a
// word of 64 unknown bits, and has its own four functions for that: see proof/prover/fast/word.hpp.

#include <bit>
#include <cstdint>

namespace chess_spec::fast {

/// Rank by rank: a1 is 0, b1 is 1, and h8 is 63.
using Square = int;
using Bits = std::uint64_t;

constexpr bool any(Bits squares) { return squares != 0; }

/// Most words are empty, and not every processor counts bits in one step.
constexpr std::uint64_t count(Bits squares) {
  return any(squares) ? static_cast<std::uint64_t>(std::popcount(squares)) : 0;
}

/// Calls `visit` with each of the squares, from the lowest.
constexpr void for_each_square(Bits squares, const auto& visit) {
  for (; squares != 0; squares &= squares - 1) visit(Square{std::countr_zero(squares)});
}

/// All that `squares_for` gives for any of the squares. In VDM: dunion {squares_for(s) | s in set squares}
constexpr Bits union_over(Bits squares, const auto& squares_for) {
  Bits all = 0;
  for_each_square(squares, [&](Square square) { all |= squares_for(square); });
  return all;
}

}  // namespace chess_spec::fast
