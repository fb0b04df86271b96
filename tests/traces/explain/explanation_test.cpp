// What an explanation adds to the ruling: its notes, and the diagram of the command.

#include "chess_spec/traces/explain/explanation.hpp"

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("An explanation says when the other rule set decides otherwise", "[traces]") {
  const Game game = after("Nf3 a6");
  CHECK(explain(fide, game, "e4").notes.empty());
  CHECK(explain(fide, game, "f4").notes.at(0) ==
        "--rules original would accept this move and play on: see the defect pawn-jump in BM`pawn_move_two.");
  const Explanation published = explain(original, game, "f4");
  CHECK_THAT(published.sentence,
             has("f4 is accepted because of the defect pawn-jump") and has("By the Laws it is illegal"));
  CHECK_THAT(published.notes.at(0), has("--rules fide would refuse"));
  CHECK_THAT(explain(fide, after("", "4k3/8/8/8/8/8/8/4K3 w - - 0 1"), "Ke2").notes.at(0), has("already over"));
}

TEST_CASE("An audit adds no note of its own to an explanation", "[traces]") {
  const contracts::Checking checking{contracts::Level::audit()};
  CHECK(explain(fide, after("e4 e5 Nf3 Nf6 Bc4 Bc5"), "O-O").notes.empty());
}

TEST_CASE("An explanation says whose move it is, and fits a narrow terminal", "[cli]") {
  const std::string out = Shell{}("COLUMNS=80 chess-spec explain --calls d4 e6 Nc3 Bb4 Ne4", 1).out;
  CHECK_THAT(out, has("h    White to move\n"));
  for (const std::string& line : support::lines_of(out)) CHECK(line.size() <= 80);
}

TEST_CASE("explain takes EPD, and a position that no game reaches with one note", "[cli]") {
  const Ran ran = Shell{}("chess-spec explain --fen '8/5bk1/8/2Pp4/8/1K6/8/8 w - d6 id \"x\";' cxd6", 1);
  CHECK_THAT(ran.out, has("cxd6 is illegal") and has("the bishop on f7"));
  CHECK_THAT(ran.err, has("no game reaches"));
  CHECK(support::lines_of(ran.err).size() == 1);
}

}  // namespace chess_spec::testing
