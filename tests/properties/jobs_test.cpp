// Work that is shared among processes.

#include "chess_spec/properties/detail/jobs.hpp"

#include <new>

#include "catch.hpp"

namespace chess_spec::testing {

TEST_CASE("A job that runs out of memory says so in its parent", "[properties]") {
  const auto work = [](unsigned job) {
    if (job == 1) throw std::bad_alloc{};
  };
  CHECK_THROWS_WITH(properties::detail::run_jobs(2, work, [] {}), has("out of memory"));
}

}  // namespace chess_spec::testing
