// Sequences, and counting in them.

#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/occurrences.hpp"

namespace chess_spec::testing {

TEST_CASE("A sequence is not changed by one that is made from it", "[spec]") {
  const Seq<int> tail{2, 3};
  const Seq<int> whole = cons(1, tail);
  CHECK(hd(whole) == 1);
  CHECK(tl(whole) == tail);
  CHECK(len(whole) == 3);
  CHECK(reverse(whole) == Seq<int>{3, 2, 1});
  CHECK(tail == Seq<int>{2, 3});
}

TEST_CASE("every_second has the elements at the even indices", "[spec]") {
  const auto seconds_of = [](const Seq<int>& s) {
    std::vector<int> elements;
    for (const int element : chess_spec::detail::every_second(s)) elements.push_back(element);
    return elements;
  };
  CHECK(seconds_of({}).empty());
  CHECK(seconds_of({1}).empty());
  CHECK(seconds_of({1, 2, 3, 4}) == std::vector{2, 4});
  CHECK(seconds_of({1, 2, 3, 4, 5}) == std::vector{2, 4});
}

TEST_CASE("An element that stands twice counts twice, and at_least looks no further than it must", "[spec]") {
  using chess_spec::detail::at_least;
  using chess_spec::detail::count_of;
  const Seq<int> s{7, 0, 7, 0, 7};
  const auto is_seven = [](int n) { return n == 7; };
  CHECK(count_of(s, is_seven) == 3);
  CHECK(at_least(3, s, is_seven));
  CHECK_FALSE(at_least(4, s, is_seven));
  CHECK(at_least(0, Seq<int>{}, is_seven));

  std::vector<int> seen;
  CHECK(at_least(2, s, [&](int n) {
    seen.push_back(n);
    return is_seven(n);
  }));
  CHECK(seen == std::vector{7, 0, 7});
}

}  // namespace chess_spec::testing
