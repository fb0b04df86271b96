// Runs the tests, and exits with 0 if all passed, 1 if any failed, and 77 if any was skipped.

#define CATCH_CONFIG_RUNNER
#include <cstdlib>

#include "catch.hpp"

int main(int argc, char** argv) {
  // A failure in CI must repeat, so RapidCheck gets a fixed seed unless the user has other wishes.
  ::setenv("RC_PARAMS", "seed=1", 0);
  // Catch2 returns the number of failures, which must not be taken for CTest's sign of a skipped test.
  if (Catch::Session{}.run(argc, argv) != 0) return 1;
  return some_test_was_skipped ? 77 : 0;
}
