// A replayed game is written with its true result, or for the original model.

#include "chess_spec/traces/replay/verdict_writer.hpp"

#include <string>
#include <string_view>
#include <vector>

#include "catch.hpp"
#include "helpers/positions.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("The written result is what happened", "[traces]") {
  CHECK(movetext_written("[Result \"½–½\"] e4") == "1. e4 1/2-1/2");
  CHECK(movetext_written("[Result \"+:-\"] +:-") == "{The result was given as +:- (forfeit)} 1-0");
  CHECK(movetext_written("[Result \"0-1\"] -:+") == "{The result was given as -:+ (forfeit)} 0-1");
  CHECK(movetext_written("[Result \"0-0\"] 0-0") == "{The result was given as 0-0 (forfeit)} *");
  CHECK(movetext_written("[Result \"adjourned\"] e4 *") == "1. e4 {The result was given as adjourned} *");
  CHECK(movetext_written("[Result \"0-1\"] e4 1-0") == "1. e4 {The result was given as 1-0} 0-1");
  const std::string fivefold = repeated("Nf3 Nf6 Ng1 Ng8 ", 4) + "f3 e5 g4 Qh4# ";
  const std::string long_game = "[FEN \"7k/8/6K1/8/8/8/8/R7 b - - 149 90\"] Kg8 Ra8# ";
  for (const std::string& played_on : {fivefold, long_game}) {
    CHECK(movetext_written(played_on + "1/2-1/2").ends_with("1/2-1/2"));
    CHECK(movetext_written(played_on + '*').ends_with("1/2-1/2"));
    CHECK(verdict_of(played_on + "1/2-1/2").game.warnings.size() == 1);
  }
  CHECK(movetext_written(long_game + "1-0") == "90... Kg8 91. Ra8# 1-0");
}

TEST_CASE("The VDM form is what the published Runner reads", "[traces]") {
  const std::string written =
      to_vdm_movetext(fide, verdict_of("f4 e5 {a} fxe5 (e3) f6 exf6 Kf7 fxg7 Kxg7 e3 Kf7 Be2 a6 Nh3 a5 0-0+ *"));
  CHECK(written == "\"1. f4 e5 2. fxe5 f6 3. exf6 Kf7 4. fxg7 Kxg7 5. e3 Kf7 6. Be2 a6 7. Nh3 a5 8. O-O\"\n");
  CHECK(verdict_of(written, original).plies == 15);
  CHECK_THROWS_WITH(to_vdm_movetext(fide, verdict_of("[FEN \"4k3/8/8/8/8/8/P7/4K3 w - - 0 1\"] a4 *")),
                    has("set-up position"));
}

}  // namespace chess_spec::testing
