// Perft gives the known counts.

#include "chess_spec/traces/replay/perft_counts.hpp"

#include "catch.hpp"
#include "chess_spec/spec/game.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("Perft counts move sequences, and divide shares them among the first moves", "[traces]") {
  const Game start = after("");
  CHECK(perft(fide, start, 0) == 1);
  CHECK(perft(fide, start, 2) == 400);
  CHECK(divide(fide, start, 2).size() == 20);
  CHECK(divide(fide, start, 2).at("e2e4") == 20);
  CHECK(divide(fide, start, 0).empty());
}

}  // namespace chess_spec::testing
