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

#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/generators/detail/arguments.hpp"  // IWYU pragma: export
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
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

}  // namespace chess_spec::properties::detail
