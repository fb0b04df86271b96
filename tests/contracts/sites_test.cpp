// When two places in the source count as the same site.

#include <algorithm>
#include <cstdint>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/notation.hpp"
#include "chess_spec/contracts/violation.hpp"

// Three functions with the same name, clause and line: in two classes of one file, and in another file.
#define TWIN(Struct, name)                         \
  struct Struct {                                  \
    static constexpr const char* vdm_class = name; \
    static bool twin(int n) {                      \
      DEFINE(twin, n) { return CLAUSE(n > 0); };   \
    }                                              \
  }

namespace chess_spec::testing {
// This is defined last, because the #line directives before it would give the test case a wrong place.
namespace {
std::vector<std::uint64_t> counts_of_twins();
}

TEST_CASE("Two sites are the same only if their files and classes are", "[spec]") {
  CHECK(counts_of_twins() == std::vector<std::uint64_t>{1, 1, 2, 2, 3, 3});
}

namespace {
#line 1 "one.cpp"
TWIN(First, "A");
#line 1 "one.cpp"
TWIN(Second, "B");
#line 1 "other.cpp"
TWIN(Third, "A");

/// Calls the twins once, twice and three times, and gives the sorted counts of their three functions and three clauses.
std::vector<std::uint64_t> counts_of_twins() {
  contracts::Counters counters;
  const contracts::Observing observing{&counters};
  for (const auto twin : {First::twin, Second::twin, Second::twin, Third::twin, Third::twin, Third::twin}) twin(1);
  std::vector<std::uint64_t> counts;
  for (const contracts::Site* site : contracts::all_sites()) {
    if (site->definition == "twin") counts.push_back(counters.at(*site).evaluated);
  }
  std::sort(counts.begin(), counts.end());
  return counts;
}

}  // namespace
}  // namespace chess_spec::testing
