// Moves are read from UCI, and written in it.

#include "chess_spec/traces/notation/uci.hpp"

#include <string>

#include "catch.hpp"
#include "chess_spec/spec/game.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("A move in UCI is read back, whether or not it is legal", "[traces]") {
  const Game game = after("", "4k3/P7/8/8/8/8/8/4K2R w K - 0 1");
  for (const std::string uci : {"e1g1", "a7a8q", "a7a8n", "h1a2"}) CHECK(to_uci(from_uci(game, uci).value()) == uci);
  for (const char* text : {"", "Kd1", "e2e4", "e1e1", "a7a8k", "h1h8q"}) CHECK_FALSE(from_uci(game, text).has_value());
}

}  // namespace chess_spec::testing
