// Runs the tests, and exits with 0 if all passed, 1 if any failed, and 77 if any was skipped.

#define CATCH_CONFIG_RUNNER
#include <cstdlib>
#include <string>

#include "catch.hpp"

int main(int argc, char** argv) {
  // A failure in CI must repeat, so RapidCheck gets a fixed seed unless the user has other wishes.
  const std::string settings = "seed=1 max_success=" + std::to_string(fewer_if_sanitized(100));
  ::setenv("RC_PARAMS", settings.c_str(), 0);
  // Catch2 returns the number of failures, which must not be taken for CTest's sign of a skipped test.
  if (Catch::Session{}.run(argc, argv) != 0) return 1;
  return some_test_was_skipped ? 77 : 0;
}
