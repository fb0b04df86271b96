// A replay follows the move numbers that a game has.

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("A break in the move numbers is reported once", "[traces]") {
  for (const char* pgn :
       {"1. e4 e5 3. Nf3 Nc6 4. Bb5 a6 5. Ba4 *", "1. e4 e5 1. Nf3 Nc6 2. Bb5 *", "1. e4 e5 22. Nf3 Nc6 3. Bb5 *",
        "1. e4 2. e5 Nf3 3. Nc6 *", "1. e4 e5 2... Nf3 Nc6 3... Bb5 *", "5. e4 e5 6. Nf3 *",
        "1. e4 e5 (2... c5 3. Nf3) 2. Nf3 *"}) {
    CAPTURE(pgn);
    const auto warnings = verdict_of(pgn).game.warnings;
    REQUIRE(warnings.size() == 1);
    CHECK(warnings[0].code == "move-number");
  }
  CHECK(verdict_of("1. e4 e5 3. Nf3 Nc6 5. Bb5 *").game.warnings.at(1).message ==
        "'Bb5' has the number 5. where 4. is due");
  const std::string late = fen_tag("4k3/8/8/8/8/8/4P3/4K3 b - - 0 40");
  check_digests({{"1 e4 1. e5 2. Nf3 2. ... Nc6 3. 1-0", "ok 4"},
                 {late + "1... Kd7 2. e4 (2. e3) Kd6 *", "ok 3"},
                 {late + "40... Kd7 42. e4 *", "ok 2 [move-number]"}});
}

}  // namespace chess_spec::testing
