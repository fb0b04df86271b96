// Tests the JSON of the verdict on a game.

#include "chess_spec/traces/report/verdict_json.hpp"

#include <string>

#include "catch.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("The JSON lists the claims by a move in the order of their UCI", "[traces]") {
  CHECK_THAT(to_json(verdict_of("[FEN \"7k/7p/8/8/8/8/8/KR6 w - - 98 90\"]\n90. Rb2 *")),
             has(R"("claims_by_move":[{"move":"h8g7","claim":"fifty-moves"},{"move":"h8g8","claim":"fifty-moves"}])"));
}

}  // namespace chess_spec::testing
