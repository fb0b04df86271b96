// in_order(), which works on several threads.

#include "chess_spec/support/in_order.hpp"

#include <cstddef>
#include <future>
#include <optional>
#include <stdexcept>
#include <vector>

#include "catch.hpp"

namespace chess_spec::testing {
namespace {

struct NumberResult {
  int number;
  [[nodiscard]] static std::size_t bytes() { return 1; }
};

/// A source of the numbers from 0 up to `end`, without that one.
struct NumberSource {
  int end;
  int next = 0;

  std::optional<int> operator()() {
    if (next == end) return std::nullopt;
    return next++;
  }
};

}  // namespace

TEST_CASE("Results come in the order of the items, even if the first takes longest", "[support]") {
  std::promise<void> last_has_started;
  const auto work = [&](int number, unsigned /*job*/) {
    if (number == 0) last_has_started.get_future().wait();
    if (number == 3) last_has_started.set_value();
    return NumberResult{number};
  };
  std::vector<int> emitted;
  support::in_order(2, NumberSource{4}, work, [&](NumberResult result) { emitted.push_back(result.number); });
  CHECK(emitted == std::vector<int>{0, 1, 2, 3});
}

TEST_CASE("An exception in one job reaches the caller, and no later result is emitted", "[support]") {
  const auto work = [](int number, unsigned /*job*/) {
    if (number == 5) throw std::runtime_error{"five"};
    return NumberResult{number};
  };
  int last_emitted = -1;
  const auto emit = [&](NumberResult result) { last_emitted = result.number; };
  CHECK_THROWS_WITH(support::in_order(3, NumberSource{100}, work, emit), "five");
  CHECK(last_emitted < 5);
}

}  // namespace chess_spec::testing
