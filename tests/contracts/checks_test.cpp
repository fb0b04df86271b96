// Checks, violations and counters, on a model that knows no chess.

#include <map>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/notation.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "helpers/violated.hpp"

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
  CHECK_THAT(violation.location(), has("checks_test.cpp:"));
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

}  // namespace chess_spec::testing
