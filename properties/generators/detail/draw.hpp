#pragma once

// What the generators are built from. The draw_ functions use `*gen`, so they run inside rc::gen::exec.
// Never draw in two arguments of one call: compilers differ in which comes first, and so would a seed's games.
// Braces go from left to right.

#include <rapidcheck.h>
#include <gsl/assert>
#include <gsl/narrow>

#include <cstdint>
#include <initializer_list>
#include <string>

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/catalogue/catalogue.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

/// From `low` to `high`, both included. rc::gen::inRange alone scales with size, which steering must not.
inline rc::Gen<int> between(int low, int high) {
  return rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

inline bool one_in(int n) { return *between(1, n) == n; }

template <class Collection>
typename Collection::value_type one_of(const Collection& values) {
  Expects(values.begin() != values.end());
  return *std::next(values.begin(), *between(0, gsl::narrow<int>(std::distance(values.begin(), values.end())) - 1));
}
template <class T>
T one_of(std::initializer_list<T> values) {
  return one_of<std::initializer_list<T>>(values);
}

inline void add_if_free(Set<Piece>& pieces, Piece piece) {
  if (not exists(pieces, square_is(piece.square))) pieces = pieces | Set{piece};
}

/// Draws once, and shrinks by `smaller` alone. Shrinking the draws instead would replay a different game each time.
template <class T, class Smaller>
rc::Gen<T> shrinking_by(rc::Gen<T> source, Smaller smaller) {
  return [=](const rc::Random& random, int /*size*/) {
    return rc::shrinkable::shrinkRecur(source(random, rc::kNominalSize).value(), smaller);
  };
}

/// One of a run's cases. It depends neither on the cases before it nor on the number of jobs.
template <class T>
rc::Shrinkable<T> numbered_case(const rc::Gen<T>& gen, std::uint64_t seed, std::uint64_t number,
                                std::uint64_t part = 0) {
  return gen(rc::Random{rc::Random::Key{seed, number, part, 0}}, rc::kNominalSize);
}

/// The rules that a game is steered towards. Uniform play seldom reaches any of them.
enum class Theme : std::uint8_t { uniform, castling, en_passant, promotion, hunt, repetition, endgame, twins };

rc::Gen<Theme> any_theme();
/// A position without a Flaw.
rc::Gen<SetUp> set_up_for(Theme theme);
/// One of the moves, weighted towards the theme.
Move draw_move(Theme theme, const Game& game, const Set<Move>& moves);
/// Moves from the model's own possible_moves. The game stops at its end, or at a move that breaks the model.
RandomGame draw_game(Rules rules);
/// A move that looks plausible, and may or may not be legal.
Move draw_near_move(const Game& game);
/// The position with a few changes, which may make it impossible.
SetUp draw_near_set_up(SetUp set_up);
/// Any spelling of the move, sometimes with a slip of the pen.
std::string draw_move_text(const Move& mov);
/// Numbers, moves and results, with any spacing.
std::string draw_movetext();

/// What the arguments are steered towards.
enum class Aim : std::uint8_t {
  /// Meeting the precondition, and avoiding what it allows but the function is known to fail on: a side without exactly
  /// one king before or after its move, a last move that does not fit the board, and castling or en passant for
  /// move_other.
  accepted,
  refused,  ///< the same, and then breaking the precondition
  any,      ///< mostly meeting it, and at times breaking it or a type's invariant
};

/// For a function of the published model or one of its conditions, by the types in its signature.
rc::Gen<catalogue::Terms> arguments_of(const catalogue::Function& function, Aim aim);

}  // namespace chess_spec::properties::detail
