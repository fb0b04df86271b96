// The fast board as it runs, with words of 64 bits. The theorem fast-board runs it with unknown ones.

#include <rapidcheck.h>

#include <string>
#include <string_view>

#include "catch.hpp"
#include "chess_spec/fast/perft.hpp"
#include "chess_spec/proof/fast/faults.hpp"
#include "chess_spec/proof/fast/samples.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/replay/reification.hpp"
#include "helpers/positions.hpp"
#include "seeded.hpp"

namespace chess_spec::testing {

TEST_CASE("The fast board gives the published counts", "[fast]") {
  const auto count = [](Rules rules, std::string_view fen, int depth) {
    return fast::perft(traces::reify(traces::abstract_position(rules.variant(), after("", fen, rules))), depth);
  };
  CHECK(fast::perft(fast::initial_position(), 4) == 197'281);
  CHECK(count(fide, "r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1", 3) == 97'862);
  CHECK(count(fide, "8/2p5/3p4/KP5r/1R3p1k/8/4P1P1/8 w - - 0 1", 4) == 43'238);
  CHECK(count(fide, "rnbq1k1r/pp1Pbppp/2p5/8/2B5/8/PPP1NnPP/RNBQK2R w KQ - 1 8", 3) == 62'379);
  CHECK(count(chess960, "bqnb1rkr/pp3ppp/3ppn2/2p5/5P2/P2P4/NPP1P1PP/BQ1BNRKR w HFhf - 2 9", 4) == 326'672);
}

TEST_CASE("The fast board agrees with the Laws in random positions", "[fast]") {
  for (const Rules rules : {fide, chess960}) {
    CHECK(holds_for(fewer_if_sanitized(400), "fast board", [&] {
      const Game game = *properties::legal_position(rules);
      if (const auto fault = detail::proof::fast_fault_in(rules.variant(), game))
        RC_FAIL(fault->function + ": " + fault->sentence + " in " + traces::to_fen(rules.variant(), game));
    }));
  }
}

TEST_CASE("What the prover does not run of the fast board passes its samples", "[fast]") {
  CHECK_FALSE(detail::proof::failure_of_fast_samples().has_value());
}

}  // namespace chess_spec::testing
