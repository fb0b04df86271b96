// A replay tells its listener of the moves that it meets.

#include "chess_spec/traces/replay/steps.hpp"

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("A listener to plies is told of the main line, in canonical SAN", "[traces]") {
  std::vector<std::string> told;
  const PlyListener listener = [&](const Move&, const std::string& san, const Game&) { told.push_back(san); };
  replay(fide, read_pgn("e2e4 (d4) e5 Ke3 *").at(0), listener);
  CHECK(told == support::words_of("e4 e5"));
}

TEST_CASE("A listener to steps is told of variations and refused moves too, but not of prose", "[traces]") {
  std::vector<traces::detail::Step> steps;
  const auto listener = [&](const traces::detail::Step& step) { steps.push_back(step); };
  traces::detail::replay_steps(fide, read_pgn("e4 (d4 better) Ke7 *").at(0), listener);
  REQUIRE(steps.size() == 3);
  CHECK(steps[1].san == "d4");
  CHECK(steps[1].in_variation);
  CHECK(steps[2].san == "Ke7");
  CHECK_FALSE(steps[2].after.has_value());
}

}  // namespace chess_spec::testing
