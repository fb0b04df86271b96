// Positions are drawn as text.

#include "chess_spec/traces/notation/diagrams.hpp"

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("A diagram has White at the bottom, and marks squares", "[traces]") {
  const auto lines = support::lines_of(diagram(pieces("Ka1 kh8"), {square("a1")}));
  CHECK(lines.at(0).ends_with('k'));
  CHECK_THAT(lines.at(7), has("1 [K]"));
  CHECK_THAT(diagram(after("e4")), has("Black to move"));
  CHECK_THAT(diagram(pieces("Ka1"), {}, Style::color), has("♚"));
}

}  // namespace chess_spec::testing
