#include "chess_spec/proof/fast/samples.hpp"

#include <fmt/format.h>

#include <cstdint>
#include <string>
#include <vector>

#include "chess_spec/fast/perft.hpp"
#include "chess_spec/fast/position.hpp"
#include "chess_spec/fast/word.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/replay/reification.hpp"

namespace chess_spec::detail::proof {
namespace {

bool is_converted_rightly(fast::Bits word, const std::vector<fast::Square>& squares) {
  const Set<Coordinate> right = image(squares, [](fast::Square square) { return traces::retrieve(square); });
  fast::Bits again = 0;
  traces::add_squares(again, right);
  return traces::squares_in(word) == right and again == word;
}

/// Whether the functions of which the prover has its own form do the same with this word.
bool is_read_rightly(fast::Bits word) {
  std::vector<fast::Square> squares;
  for (fast::Square square = 0; square < 64; ++square) {
    if ((word >> square & 1U) != 0) squares.push_back(square);
  }
  std::vector<fast::Square> visited;
  fast::for_each_square(word, [&](fast::Square square) { visited.push_back(square); });
  const auto with_neighbour = [](fast::Square square) { return fast::Bits{3} << square; };
  return visited == squares and fast::any(word) != squares.empty() and fast::count(word) == squares.size() and
         fast::union_over(word, with_neighbour) == (word | word << 1U) and is_converted_rightly(word, squares);
}

std::uint64_t sequences_by_the_laws(const Game& game, int depth) {
  if (depth == 0) return 1;
  const FIDE::Under laws{Variant::standard};
  std::uint64_t sequences = 0;
  for (const Move& mov : laws.legal_moves(game))
    sequences += sequences_by_the_laws(laws.game_after(game, mov), depth - 1);
  return sequences;
}

}  // namespace

std::string failure_of_fast_samples() {
  // Each run of squares, and the same with every second square left out.
  for (unsigned first = 0; first < 64; ++first) {
    for (unsigned last = 0; last < 64; ++last) {
      const fast::Bits run = ~fast::Bits{0} << first & ~fast::Bits{0} >> (63 - last);
      for (const fast::Bits word : {run, ~run, run & 0x5555555555555555U}) {
        if (not is_read_rightly(word))
          return fmt::format("a function on words, in fast/word.hpp or reification.hpp, is wrong about {:#x}", word);
      }
    }
  }
  const Game start{{FIDE::initial_position(), {}}, Color::white};
  if (fast::initial_position() != traces::reify(traces::abstract_position(Variant::standard, start)))
    return "fast::initial_position is not that of the Laws";
  for (int depth = 0; depth <= 3; ++depth) {
    if (fast::perft(fast::initial_position(), depth) != sequences_by_the_laws(start, depth))
      return fmt::format("fast::perft is wrong about the initial position at depth {}", depth);
  }
  return "";
}

}  // namespace chess_spec::detail::proof
