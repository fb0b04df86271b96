#define CATCH_CONFIG_RUNNER
#include <cstdlib>

#include "catch.hpp"

int main(int argc, char** argv) {
  // A failure in CI must repeat, so RapidCheck gets a fixed seed unless the user has other wishes.
  ::setenv("RC_PARAMS", "seed=1", 0);
  return Catch::Session{}.run(argc, argv);
}
