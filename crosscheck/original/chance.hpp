#pragma once

// Draws for use inside rc::gen::exec. Never draw in two arguments of one call, or on both sides of an operator:
// compilers differ in which comes first, and so would a seed's questions. Braces go from left to right.

#include <rapidcheck.h>

#include <iterator>

#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::crosscheck {

inline int between(int low, int high) { return *rc::gen::inRange(low, high + 1); }
inline bool one_in(int n) { return between(1, n) == 1; }

/// The collection must not be empty.
template <class Collection>
typename Collection::value_type one_of(const Collection& values) {
  return *std::next(values.begin(), between(0, static_cast<int>(std::distance(values.begin(), values.end())) - 1));
}
template <class T>
T one_of(std::initializer_list<T> values) {
  return one_of<std::initializer_list<T>>(values);
}

inline Color some_color() { return one_of({Color::white, Color::black}); }
inline PieceType some_type() { return static_cast<PieceType>(between(0, 5)); }
inline Coordinate some_square() { return {between(1, 8), between(1, 8)}; }

/// A seed's value number `index` in a `series`. It does not depend on what was drawn before.
template <class T>
T drawn(const rc::Gen<T>& values, std::uint64_t seed, std::uint64_t series, std::uint64_t index) {
  return values(rc::Random{rc::Random::Key{seed, series, index, 0}}, rc::kNominalSize).value();
}

}  // namespace chess_spec::crosscheck
