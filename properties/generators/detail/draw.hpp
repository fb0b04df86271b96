#pragma once

// What the generators are built from. The draw_ functions use `*gen`, so they run inside rc::gen::exec.
// Never draw in two arguments of one call: compilers differ in which comes first, and so would a seed's games.

#include <rapidcheck.h>

#include <cstdint>

#include "chess_spec/properties/generators/random_game.hpp"

namespace chess_spec::properties::detail {

/// From `low` to `high`, both included. rc::gen::inRange alone scales with size, which steering must not.
inline rc::Gen<int> between(int low, int high) {
  return rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

inline bool one_in(int n) { return *between(1, n) == n; }

/// One of a run's cases. It depends neither on the cases before it nor on the number of jobs.
template <class T>
rc::Shrinkable<T> numbered_case(const rc::Gen<T>& gen, std::uint64_t seed, std::uint64_t number,
                                std::uint64_t part = 0) {
  return gen(rc::Random{rc::Random::Key{seed, number, part, 0}}, rc::kNominalSize);
}

/// An audit stops the model at its first wrong answer, so whatever is to see that answer runs without.
inline contracts::Level unaudited(contracts::Level level) { return level.audits() ? contracts::Level::all() : level; }

/// The rules that a game is steered towards. Uniform play seldom reaches any of them.
enum class Theme : std::uint8_t { uniform, castling, en_passant, promotion, hunt, repetition, endgame, twins };

rc::Gen<Theme> any_theme();
/// A position without a Flaw.
rc::Gen<SetUp> set_up_for(Theme theme);
/// Moves from the model's own possible_moves. The game stops at its end, or at a move that breaks the model.
RandomGame draw_game(Rules rules);
/// A move that looks plausible, and may or may not be legal.
Move draw_near_move(const Game& game);
/// The position with a few changes, which may make it impossible.
SetUp draw_near_set_up(SetUp set_up);

}  // namespace chess_spec::properties::detail
