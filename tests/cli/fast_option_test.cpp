// --fast, in perft and in replay.

#include <string>

#include "catch.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("perft --fast prints what the model does", "[cli]") {
  const Shell sh;
  for (const std::string arguments : {"0", "1", "2 '4k3/1P6/8/3pP3/8/8/8/R3K2R w KQ d6 0 1' 'Ra2 Kf7'",
                                      "3 '1r2k1r1/1P6/8/8/8/8/8/RK5R w HAgb - 0 1'"})
    CHECK(sh("chess-spec perft --fast " + arguments).out == sh("chess-spec perft " + arguments).out);
}

TEST_CASE("replay --fast prints what the model does, and says what went unchecked", "[cli]") {
  const Shell sh;
  const Ran fast = sh("chess-spec replay --fast --verbose $traces/games $traces/witnesses", 1);
  const Ran model = sh("chess-spec replay --verbose $traces/games $traces/witnesses", 1);
  CHECK(fast.out == model.out);
  CHECK(fast.err.starts_with(model.err));
  CHECK_THAT(sh("chess-spec replay --fast $traces/games/opera.pgn").err,
             has("Contracts were not checked on the 33 plies that the fast board played."));
}

TEST_CASE("--fast is refused, with the reason, where it cannot stand in for the model", "[cli]") {
  const auto refusal = [](const std::string& arguments) { return Shell{}("chess-spec " + arguments, 2).err; };
  const std::string replay = "replay --fast $traces/games/opera.pgn ";
  CHECK_THAT(refusal(replay + "--rules original"), has("--rules original") and has("only the Laws"));
  CHECK_THAT(refusal(replay + "--contracts audit"), has("an audit judges every call"));
  CHECK_THAT(refusal(replay + "--coverage"), has("--coverage counts every call"));
  CHECK_THAT(refusal(replay + "--html page.html"), has("--html shows"));
  CHECK_THAT(refusal(replay + "--assert true"), has("an assertion"));
  CHECK_THAT(refusal("perft --fast 1 --without pawn-jump"), has("--without pawn-jump"));
  CHECK_THAT(refusal("perft --fast 1 --contracts audit"), has("an audit"));
  CHECK_THAT(refusal("perft --fast 1 '4k3/8/8/8/8/8/8/P3K3 w - - 0 1'"), has("a pawn on the first or last rank"));
}

}  // namespace chess_spec::testing
