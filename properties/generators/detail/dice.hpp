#pragma once

#include <rapidcheck/Random.h>

#include <cstdint>
#include <initializer_list>
#include <iterator>

#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::properties::detail {

/// The source for one of a run's cases. It does not depend on which cases came before, or on the number of jobs.
inline rc::Random random_for(std::uint64_t seed, std::uint64_t index) {
  return rc::Random{rc::Random::Key{seed, index, 0, 0}};
}

/// Uniform draws from RapidCheck's source. Its own inRange() scales with size, which steering must not.
/// Never draw in two arguments of one call: compilers differ in which comes first, and so would a seed's games.
class Dice {
 public:
  explicit Dice(const rc::Random& random) : random_{random} {}

  std::uint64_t below(std::uint64_t bound) { return random_.next() % bound; }
  int between(int low, int high) { return low + static_cast<int>(below(static_cast<unsigned>(high - low + 1))); }
  bool one_in(unsigned n) { return below(n) == 0; }
  Color color() { return one_in(2) ? Color::white : Color::black; }
  PieceType type() { return static_cast<PieceType>(below(6)); }
  Coordinate square() { return {between(1, 8), between(1, 8)}; }
  Piece piece() { return {type(), square(), color()}; }

  template <class T>
  T among(std::initializer_list<T> values) {
    return values.begin()[below(values.size())];
  }
  /// The collection must not be empty.
  template <class Collection>
  typename Collection::value_type from(const Collection& values) {
    auto chosen = values.begin();
    for (auto skipped = below(static_cast<std::uint64_t>(std::distance(values.begin(), values.end()))); skipped > 0;
         --skipped)
      ++chosen;
    return *chosen;
  }

 private:
  rc::Random random_;
};

}  // namespace chess_spec::properties::detail
