// Class Play: the legal moves of the player to move.

#include "chess_spec/spec/additions/play.hpp"

#include <string_view>

#include "catch.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "chess_spec/traces/replay/perft_counts.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("A move is read from UCI, and any move can be asked about", "[spec]") {
  const Game game = after("", "4k3/P7/8/8/8/8/4P3/4K2R w K - 0 1");
  CHECK(from_uci(game, "e1g1") == move("Ke1", "g1"));
  CHECK(from_uci(game, "a7a8n") == Move{piece("Pa7"), piece("Na8")});
  for (const char* text : {"", "e2", "e2e2", "e3e4", "e2e9", "a7a8k", "h1h2q", "e2e4 "})
    CHECK(from_uci(game, text) == nil);
  for (const char* text : {"e2e4", "e1g1", "a7a8q"}) CHECK(Play{fide}.is_legal(game, from_uci(game, text).value()));
  for (const char* text : {"e2e5", "e8e7", "a7a8"})
    CHECK_FALSE(Play{fide}.is_legal(game, from_uci(game, text).value()));
  CHECK_FALSE(Play{fide}.is_legal(game, move("Qd1", "d2")));
}

TEST_CASE("Perft gives the published counts", "[spec]") {
  CHECK(perft(fide, GM::default_game(), 3) == 8902);
  CHECK(perft(original, GM::default_game(), 3) == 8982);
  CHECK(perft(fide, after("", "r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1"), 2) == 2039);
  CHECK(perft(fide, after("", "8/2p5/3p4/KP5r/1R3p1k/8/4P1P1/8 w - - 0 1"), 3) == 2812);
  CHECK(perft(fide, after("", "rnbq1k1r/pp1Pbppp/2p5/8/2B5/8/PPP1NnPP/RNBQK2R w KQ - 1 8"), 2) == 1486);
}

}  // namespace chess_spec::testing
