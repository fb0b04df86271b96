#pragma once

// Perft counts the sequences of legal moves from a position.

#include <cstdint>

#include "after.hpp"
#include "moves.hpp"
#include "position.hpp"

namespace chess_spec::fast {

/// The number of move sequences of this length. As is the custom, draws do not cut them short.
inline std::uint64_t perft(const Position& position, int depth) {
  if (depth <= 0) return 1;
  const LegalMoves moves{position};
  if (depth == 1) return moves.size();
  std::uint64_t sequences = 0;
  moves.for_each([&](Move move) { sequences += perft(after(position, move), depth - 1); });
  return sequences;
}

}  // namespace chess_spec::fast
