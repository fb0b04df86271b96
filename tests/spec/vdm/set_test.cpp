// The operators of sets, with each of the three storages.

#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

namespace {

/// The three values must be in ascending order.
template <class T>
void check_set_operators(const T& a, const T& b, const T& c) {
  const Set<T> left{b, a, b};
  const Set<T> right{c, b};
  CHECK(card(left) == 2);
  CHECK(left.contains(a));
  CHECK_FALSE(left.contains(c));
  CHECK((left | right) == Set<T>{a, b, c});
  CHECK((left & right) == Set<T>{b});
  CHECK((left - right) == Set<T>{a});
  CHECK((left - Set<T>{a}) == Set<T>{b});
  CHECK((left - left).empty());
  const Set<T> all{c, a, b};
  CHECK(std::vector<T>(all.begin(), all.end()) == std::vector<T>{a, b, c});
}

}  // namespace

TEST_CASE("A set has each element once and in order, however it is stored", "[spec]") {
  SECTION("sorted") { check_set_operators(-1, 2, 1000); }
  SECTION("in one word") { check_set_operators(square("a1"), square("d4"), square("h8")); }
  SECTION("in a word for each kind of piece") { check_set_operators(piece("ba1"), piece("Ke1"), piece("Rh8")); }
  SECTION("sparse") { check_set_operators(move("Bc1", "d2"), move("Ng1", "f3"), move("Rh1", "h2")); }
}

TEST_CASE("Quantifiers and comprehensions have VDM's values, on an empty set too", "[spec]") {
  const auto is_even = [](int n) { return n % 2 == 0; };
  CHECK(exists1(range(1, 3), is_even));
  CHECK_FALSE(exists1(range(1, 4), is_even));
  CHECK_FALSE(exists(range(1, 0), is_even));
  CHECK(forall(range(1, 0), is_even));
  CHECK(filter(range(1, 4), is_even) == Set{2, 4});
  CHECK(image(range(1, 4), [](int n) { return n / 2; }) == Set{0, 1, 2});
  CHECK(any_in(Set{3, 2}) == 2);
}

}  // namespace chess_spec::testing
