#include "chess_spec/proof/fast/samples.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/fast/perft.hpp"
#include "chess_spec/fast/position.hpp"
#include "chess_spec/fast/word.hpp"
#include "chess_spec/proof/counterexample.hpp"
#include "chess_spec/proof/fast/faults.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/replay/reification.hpp"

namespace chess_spec::detail::proof {
namespace {

using traces::abstract_position, traces::reify;

/// Whether the functions of which the prover has its own form do the same with this word. Throws std::length_error if
/// for_each_square does not end.
bool is_read_rightly(fast::Bits word) {
  std::vector<fast::Square> squares;
  for (fast::Square square = 0; square < 64; ++square) {
    if ((word >> square & 1U) != 0) squares.push_back(square);
  }
  std::vector<fast::Square> visited;
  fast::for_each_square(word, [&](fast::Square square) {
    if (visited.size() == 64) throw std::length_error{"fast::for_each_square does not end"};
    visited.push_back(square);
  });
  if (visited != squares) return false;
  const Set<Coordinate> coordinates = image(squares, [](fast::Square square) { return traces::retrieve(square); });
  fast::Bits added = 0;
  traces::add_squares(added, coordinates);
  const auto with_neighbour = [](fast::Square square) { return fast::Bits{3} << square; };
  return fast::any(word) != squares.empty() and fast::count(word) == squares.size() and
         fast::union_over(word, with_neighbour) == (word | word << 1U) and traces::squares_in(word) == coordinates and
         added == word;
}

/// The samples are each run of squares, all the other squares, and every second square of the run.
std::optional<fast::Bits> misread_word() {
  for (unsigned first = 0; first < 64; ++first) {
    for (unsigned last = 0; last < 64; ++last) {
      const fast::Bits run = ~fast::Bits{0} << first & ~fast::Bits{0} >> (63 - last);
      for (const fast::Bits word : {run, ~run, run & 0x5555555555555555U}) {
        if (not is_read_rightly(word)) return word;
      }
    }
  }
  return nil;
}

/// The games after each series of so many legal moves.
std::vector<Game> games_after(int plies, const Game& start) {
  if (plies == 0) return {start};
  const FIDE::Under laws{Variant::standard};
  std::vector<Game> games;
  for (const Game& game : games_after(plies - 1, start)) {
    for (const Move& mov : laws.legal_moves(game)) games.push_back(laws.game_after(game, mov));
  }
  return games;
}

/// What is wrong with initial_position or perft.
std::optional<FastFault> fault_at_the_start(const Game& start) {
  if (fast::initial_position() != reify(abstract_position(Variant::standard, start)))
    return FastFault{"fast::initial_position", "initial_position", "it is not this position"};
  for (int depth = 0; depth <= 3; ++depth) {
    const std::uint64_t given = fast::perft(fast::initial_position(), depth);
    if (const std::size_t right = games_after(depth, start).size(); given != right)
      return FastFault{"fast::perft", "legal_moves",
                       fmt::format("at depth {} it gives {}, not {}", depth, given, right)};
  }
  return nil;
}

Verdict refuted_in(const Game& game, const FastFault& fault) {
  return {.status = Status::refuted, .counterexample = counterexample_for(Variant::standard, game, fault)};
}

}  // namespace

std::optional<Verdict> failure_of_fast_samples() {
  const contracts::Checking unchecked{contracts::Level::off()};
  std::optional<fast::Bits> misread;
  try {
    misread = misread_word();
  } catch (const std::length_error& error) { return Verdict{.reason = error.what()}; }
  const Game start{{FIDE::initial_position(), {}}, Color::white};
  const std::optional<FastFault> at_the_start = fault_at_the_start(start);
  if (misread == nil and at_the_start == nil) return nil;
  // The cause may lie in a function that these use, and then a position that shows that says more.
  for (int plies = 0; plies <= 2; ++plies) {
    for (const Game& game : games_after(plies, start)) {
      if (const auto fault = fast_fault_in(Variant::standard, game)) return refuted_in(game, *fault);
    }
  }
  if (at_the_start) return refuted_in(start, *at_the_start);
  return Verdict{.reason = fmt::format("a function on words, in fast/word.hpp or reification.hpp, is wrong about {:#x}",
                                       *misread)};
}

std::optional<Counterexample> fast_fault_in_a_game() {
  const contracts::Checking unchecked{contracts::Level::off()};
  Game game{{FIDE::initial_position(), {}}, Color::white};
  for (std::size_t ply = 0; ply < 300; ++ply) {
    if (const auto fault = fast_fault_in(Variant::standard, game))
      return counterexample_for(Variant::standard, game, *fault);
    const std::vector<Game> next = games_after(1, game);
    if (next.empty()) break;
    game = next[7 * ply % next.size()];  // any choice will do that moves many pieces
  }
  return nil;
}

}  // namespace chess_spec::detail::proof
