// A replay finds a game's start from its tags.

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("Castling rights that a board cannot have are dropped, unless they are Chess960's", "[traces]") {
  const Verdict stale = verdict_of(fen_tag("r3k3/8/8/8/8/8/8/R2K3R w KQkq - 0 1") + '*');
  CHECK(to_fen(stale.start.value()) == "r3k3/8/8/8/8/8/8/R2K3R w q - 0 1");
  check_digests({{fen_tag("r4rk1/8/8/8/8/8/8/R4RK1 w KQkq - 0 1") + '*', "ok 0 [castling-rights]"},
                 {fen_tag("1r2k1r1/8/8/8/8/8/8/1R2K1R1 w KQkq - 0 1") + '*', "unsupported 0"}});
}

}  // namespace chess_spec::testing
