// The contract runtime, on a model that knows no chess.

#include <map>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/notation.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

namespace {

struct Sums {
  static constexpr const char* vdm_class = "Sums";

  static int half(int n) {
    DEFINE(half, n) {
      PRE(pre_half, n);
      const int result = n == 6 ? 4 : n / 2;  // wrong on purpose
      POST(post_half, n, result);
      return result;
    };
  }
  static bool pre_half(int n) {
    DEFINE(pre_half, n) { return CLAUSE(n >= 0) and CLAUSE(n % 2 == 0); };
  }
  static bool post_half(int n, int result) {
    DEFINE(post_half, n, result) { return CLAUSE(2 * result == n); };
  }
  static int quarter(int n) {
    DEFINE(quarter, n) {
      PRE(pre_quarter, n);
      return half(half(n));
    };
  }
  static bool pre_quarter(int n) {
    DEFINE(pre_quarter, n) { return CLAUSE(half(n) < 100); };
  }
  static int shifted(int n) { return shifted(n, 0); }
  static int shifted(int n, int by) {
    DEFINE(shifted, n) {
      ++evaluations;
      PRE(pre_half, n);
      return n + by;
    }
    REMEMBERED(by);
  }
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
  static bool is_odd(int n) {
    DEFINE_TAIL_RECURSIVE(is_odd, n) {
      if (n < 2 or n == 7) return n == 1;
      return TAIL_CALL(is_odd, n - 2);
    }
    AUDIT(post_is_odd) REMEMBERED();
  }
  inline static int evaluations = 0;

  static int count_down(int n, int by) {
    DEFINE(count_down, n, by) {
      MEASURE(measure_count_down, n, by);
      return n <= 0 ? 0 : 1 + count_down(n - by, by);
    };
  }
  static int measure_count_down(int n, int by) {
    DEFINE(measure_count_down, n, by) { return n; };
  }
};

contracts::Violation violation_of_quarter(int n) {
  try {
    Sums::quarter(n);
  } catch (const contracts::Violation& violation) { return violation; }
  throw std::logic_error{"nothing failed"};
}

}  // namespace

TEST_CASE("A violation has its kind, name, clause, arguments, place and chain of calls", "[spec]") {
  const auto violation = violation_of_quarter(10);
  CHECK(violation.kind() == contracts::Kind::precondition);
  CHECK(violation.name() == "pre_half");
  CHECK(violation.clause() == "n % 2 == 0");
  CHECK_THAT(violation.location(), has("runtime_test.cpp:"));
  CHECK_THAT(violation.report(), has("n = 5\n  in Sums`half") and has("in Sums`quarter"));
}

TEST_CASE("A call made from a condition is checked too", "[spec]") {
  const auto violation = violation_of_quarter(6);
  CHECK(violation.name() == "post_half");
  REQUIRE(violation.calls().size() == 3);
  CHECK(violation.calls()[1]->name() == "Sums`pre_quarter");
}

TEST_CASE("Each kind of check can be switched off alone, until the end of a scope", "[spec]") {
  {
    const contracts::Checking only_pre{{contracts::Kind::precondition}};
    CHECK(Sums::half(6) == 4);
    CHECK(VIOLATED(Sums::half(5)) == "pre_half");
    const contracts::Checking none{contracts::Level::off()};
    CHECK(Sums::half(5) == 2);
    CHECK_FALSE(Sums::pre_half(5));
  }
  CHECK(VIOLATED(Sums::half(6)) == "post_half");
}

TEST_CASE("A measure must fall and stay natural, and a failure does not spoil the next call", "[spec]") {
  CHECK(VIOLATED(Sums::count_down(3, 0)) == "measure_count_down");
  CHECK(VIOLATED(Sums::count_down(3, 2)) == "measure_count_down");
  CHECK(Sums::count_down(8, 2) == 4);
}

TEST_CASE("Counters see each evaluation and each failure", "[spec]") {
  contracts::Counters counters;
  const contracts::Observing observing{&counters};
  CHECK(Sums::half(4) == 2);
  CHECK(VIOLATED(Sums::half(-1)) == "pre_half");
  std::map<std::string, std::pair<int, int>> counts;
  for (const contracts::Site* site : contracts::all_sites()) {
    const contracts::Count count = counters.at(*site);
    if (count.evaluated > 0)
      counts[site->clause.empty() ? site->name() : std::string{site->clause}] = {count.evaluated, count.failed};
  }
  CHECK(counts == decltype(counts){{"Sums`half", {2, 1}},
                                   {"Sums`pre_half", {2, 0}},
                                   {"n >= 0", {2, 1}},
                                   {"n % 2 == 0", {1, 0}},
                                   {"Sums`post_half", {1, 0}},
                                   {"2 * result == n", {1, 0}}});
}

TEST_CASE(
    "An answer is remembered for its arguments, context and level, but no failure, and nothing from an audit or "
    "observer",
    "[spec]") {
  const auto evaluates = [](int n, int by) {
    const int before = Sums::evaluations;
    CHECK(VIOLATED(Sums::shifted(n, by)) == (n % 2 == 0 ? "nothing" : "pre_half"));
    return Sums::evaluations > before;
  };
  CHECK(evaluates(2, 1));
  CHECK_FALSE(evaluates(2, 1));
  CHECK(Sums::shifted(2, 1) == 3);
  CHECK(evaluates(4, 1));
  CHECK(evaluates(2, 5));
  {
    const contracts::Checking without_preconditions{{contracts::Kind::invariant}};
    CHECK(Sums::shifted(3, 1) == 4);
  }
  CHECK(VIOLATED(Sums::shifted(3, 1)) == "pre_half");
  CHECK(evaluates(3, 1));
  contracts::Counters counters;
  for (int time = 0; time < 2; ++time) {
    const contracts::Observing observing{&counters};
    CHECK(evaluates(2, 1));
  }
  const contracts::Checking checking{contracts::Level::audit()};
  CHECK((evaluates(2, 1) and evaluates(2, 1)));
}

TEST_CASE("A remembered recursion walks only what a sequence has gained", "[spec]") {
  for (const contracts::Level level : {contracts::Level::all(), contracts::Level::off()}) {
    const contracts::Checking checking{level};
    Seq<int> s;
    CHECK_FALSE(Sums::has_zero(s));
    const int before = Sums::evaluations;
    for (int n = -500; n < 500; ++n) {
      s = cons(n, s);
      REQUIRE(Sums::has_zero(s) == (n >= 0));
    }
    CHECK(Sums::evaluations - before == 1000);
  }
}

TEST_CASE("iota, hd, tl, indexing and map application fail where VDM's do", "[spec]") {
  CHECK(iota(Set{1, 2, 3}, [](int n) { return n % 2 == 0; }) == 2);
  CHECK(VIOLATED(iota(Set{1, 2, 3}, [](int n) { return n % 2 == 1; })) == "iota");
  CHECK(VIOLATED(iota(pieces("Ke1"), type_is(PieceType::rook))) == "iota");
  CHECK(VIOLATED(hd(History{})) == "hd");
  CHECK(VIOLATED(tl(History{})) == "tl");
  CHECK(VIOLATED(at(String{"ab"}, 0)) == "sequence application");
  CHECK(VIOLATED(at(String{"ab"}, 3)) == "sequence application");
  CHECK(VIOLATED(PGN::x_char_to_nat1('i')) == "map application");
}

TEST_CASE("A very long history is searched and freed without recursion", "[spec]") {
  const Move step = move("Ng1", "f3");
  History history;
  for (int i = 0; i < 500'000; ++i) history = cons(step, history);
  CHECK_FALSE(BM::has_moved(piece("Ke1"), history));
}

TEST_CASE("A tail call may be given a variable of the step that makes it", "[spec]") {
  CHECK(Sums::prefixes({5, 6, 7, 8}) == Set{5, 6, 7, 8});
}

TEST_CASE("An audit judges a tail recursion, observed or not", "[spec]") {
  CHECK_FALSE(Sums::is_odd(9));
  const contracts::Checking checking{contracts::Level::audit()};
  contracts::Counters counters;
  const contracts::Observing observing{GENERATE(true, false) ? &counters : nullptr};
  CHECK(Sums::is_odd(5));
  CHECK(VIOLATED(Sums::is_odd(9)) == "post_is_odd");
}

}  // namespace chess_spec::testing
