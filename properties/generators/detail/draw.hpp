#pragma once

// The random choices that the generators are built from.
//
// To draw a value is to apply `*` to a generator, which works only inside rc::gen::exec. So does every function that
// draws, such as one_in(), one_of() and those named draw_.... Never draw in two arguments of one call: compilers differ
// in which comes first, and so would a seed's games. Braces are safe, since they go from left to right.

#include <rapidcheck.h>
#include <gsl/assert>
#include <gsl/narrow>

#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <optional>

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties::detail {

/// A number from `low` to `high`, both included. Unlike rc::gen::inRange it does not depend on RapidCheck's size.
rc::Gen<int> between(int low, int high);

/// Draws true once in `n` times.
bool one_in(int n);

/// Draws one of the values, of which there must be some.
template <class Collection>
typename Collection::value_type one_of(const Collection& values) {
  const int count = gsl::narrow<int>(std::distance(values.begin(), values.end()));
  Expects(count > 0);
  return *std::next(values.begin(), *between(0, count - 1));
}
template <class T>
T one_of(std::initializer_list<T> values) {
  return one_of<std::initializer_list<T>>(values);
}

/// An enumerator, from the first to `last`. Unlike rc::gen::element it shrinks.
template <class Enum>
rc::Gen<Enum> up_to(Enum last) {
  return rc::gen::cast<Enum>(between(0, static_cast<int>(last)));
}

/// One of the generator's values, or at times nil.
template <class T>
rc::Gen<std::optional<T>> or_nil(const rc::Gen<T>& value) {
  return rc::gen::map(rc::gen::maybe(value),
                      [](const rc::Maybe<T>& maybe) { return maybe ? std::optional{*maybe} : nil; });
}

/// Adds a piece that has been drawn, unless its square is taken.
void add_if_free(Set<Piece>& pieces, Piece piece);

/// Draws once, and shrinks by `smaller` alone. Shrinking the draws instead would replay a different game each time.
template <class T, class Smaller>
rc::Gen<T> shrinking_by(rc::Gen<T> source, Smaller smaller) {
  return [=](const rc::Random& random, int /*size*/) {
    return rc::shrinkable::shrinkRecur(source(random, rc::kNominalSize).value(), smaller);
  };
}

/// The generator's value for these three numbers. It depends neither on earlier values nor on the number of jobs.
template <class T>
rc::Shrinkable<T> numbered_case(const rc::Gen<T>& gen, std::uint64_t seed, std::uint64_t number,
                                std::uint64_t part = 0) {
  return gen(rc::Random{rc::Random::Key{seed, number, part, 0}}, rc::kNominalSize);
}

}  // namespace chess_spec::properties::detail
