// A replay finds the meaning of a move that only the position makes clear.

#include <string>

#include "catch.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("Moves in digits and short captures are read if one move fits", "[traces]") {
  check_read_as("1. 5254 5755 2.7163 *", "e4 e5 Nf3", "[numeric-move]");
  for (const std::string form : {"ed", "exd", "e:d", "xd5", "ed!"})
    check_read_as("1. e4 d5 2. " + form + " *", "e4 d5 exd5", "[short-capture]");
  CHECK(verdict_of("[FEN \"8/P7/8/7k/8/8/8/4K3 w - - 0 1\"] 17183 *").game.movetext.at(0).text == "a8=B");
  CHECK_THAT(verdict_of("1. e4 d5 2. c4 a6 3. xd5 *").error.value().message, has("exd5") and has("cxd5"));
  check_digests({{"1. 5255 5755 1-0", "illegal 0"},
                 {"1. e4 e5 2. ed *", "illegal 2"},
                 {"1. e4 e5 2. 7193 1-0", "ok 2 [stray-number]"},
                 {"1. e4 e5 17 2. Nf3 *", "ok 3 [stray-number]"},
                 {"[FEN \"4k3/8/8/8/8/8/P7/4K3 w - - 0 1110\"] 1110. a3 Kd8 1111 a4 *", "ok 3"}});
}

}  // namespace chess_spec::testing
