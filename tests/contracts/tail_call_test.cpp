// Recursions that run as loops.

#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/notation.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "helpers/positions.hpp"
#include "helpers/violated.hpp"

namespace chess_spec::testing {

namespace {

struct Loops {
  static constexpr const char* vdm_class = "Loops";

  static bool has_zero(const Seq<int>& s) {
    DEFINE_TAIL_RECURSIVE(has_zero, s) {
      ++evaluations;
      if (s.empty()) return false;
      if (hd(s) == 0) return true;
      return TAIL_CALL(has_zero, tl(s));
    }
    REMEMBERED();
  }
  /// Each step passes on a variable of its own, and reads its parameter after that.
  static Set<int> prefixes(const std::vector<int>& s) {
    DEFINE_TAIL_RECURSIVE(prefixes, s) {
      if (s.empty()) return Set<int>{};
      const std::vector<int> shorter{s.begin(), s.end() - 1};
      const auto rest = TAIL_CALL(prefixes, shorter);
      return Set{s.back()} | rest;
    };
  }
  static bool post_is_odd(int n, bool result) { return result == (n % 2 == 1); }
  /// It is wrong on purpose for 7, and so for every odd number above.
  static bool is_odd(int n) {
    DEFINE_TAIL_RECURSIVE(is_odd, n) {
      if (n < 2 or n == 7) return n == 1;
      return TAIL_CALL(is_odd, n - 2);
    }
    AUDIT(post_is_odd) REMEMBERED();
  }
  inline static int evaluations = 0;
};

}  // namespace

TEST_CASE("A remembered recursion walks only what a sequence has gained", "[spec]") {
  for (const contracts::Level level : {contracts::Level::all(), contracts::Level::off()}) {
    const contracts::Checking checking{level};
    Seq<int> s;
    CHECK_FALSE(Loops::has_zero(s));
    const int before = Loops::evaluations;
    for (int n = -500; n < 500; ++n) {
      s = cons(n, s);
      REQUIRE(Loops::has_zero(s) == (n >= 0));
    }
    CHECK(Loops::evaluations - before == 1000);
  }
}

TEST_CASE("A very long history is searched and freed without recursion", "[spec]") {
  const Move step = move("Ng1", "f3");
  History history;
  for (int i = 0; i < 500'000; ++i) history = cons(step, history);
  CHECK_FALSE(BM::has_moved(piece("Ke1"), history));
}

TEST_CASE("A tail call may be given a variable of the step that makes it", "[spec]") {
  CHECK(Loops::prefixes({5, 6, 7, 8}) == Set{5, 6, 7, 8});
}

TEST_CASE("An audit judges a tail recursion, observed or not", "[spec]") {
  CHECK_FALSE(Loops::is_odd(9));
  const contracts::Checking checking{contracts::Level::audit()};
  contracts::Counters counters;
  const contracts::Observing observing{GENERATE(true, false) ? &counters : nullptr};
  CHECK(Loops::is_odd(5));
  CHECK(VIOLATED(Loops::is_odd(9)) == "post_is_odd");
}

}  // namespace chess_spec::testing
