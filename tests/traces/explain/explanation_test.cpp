// What an explanation adds to the ruling: its notes, and the diagram of the command.

#include "chess_spec/traces/explain/explanation.hpp"

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/lists.hpp"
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

TEST_CASE("A refusal that no defect causes names its contract", "[traces]") {
  const Rules rules = GENERATE(Rules::fide(), Rules::fide().without(Correction::san_writing));
  const Explanation why = explain(rules, Game{board("Ke1 Pa8 ke8"), Color::white}, "Kd1");
  CHECK_THAT(why.sentence,
             has("refused by pre_move") and has("no pawn stands on the first or last rank") and not has("defect"));
  CHECK_THAT(why.notes.at(0), has("--rules original would accept") and has("pre_move") and not has("defect"));
}

TEST_CASE("An unrelated correction changes no explanation", "[traces]") {
  const Game game = after("Nf3 a6");
  CHECK(explain(fide.without(Correction::san_writing), game, "f4").notes == explain(fide, game, "f4").notes);
}

TEST_CASE("An explanation says which signs are wrong or missing", "[traces]") {
  const auto notes = [](const char* moves, const char* text) {
    return support::joined(explain(fide, after(moves), text).notes);
  };
  CHECK_THAT(notes("e4 e5", "Nf3#"), has("# is wrong") and has("written Nf3 "));
  CHECK_THAT(notes("e4 e5", "Nxf3+"), has("x is wrong") and has("+ is wrong"));
  CHECK_THAT(notes("e4 f6", "Qh5#"), has("# is wrong") and has("written Qh5+ "));
  CHECK_THAT(notes("e4 e5 Bc4 a6", "Bf7"), has("x is missing") and has("+ is missing") and has("written Bxf7+ "));
  CHECK_THAT(notes("f3 e5 g4", "Qh4+"), has("+ is wrong") and has("written Qh4# "));
  CHECK_THAT(notes("f3 e5 g4", "Qh4"), has("# is missing"));
  for (const char* right : {"Bxf7+", "c4f7"}) CHECK_THAT(notes("e4 e5 Bc4 a6", right), not has("sign"));
  CHECK_THAT(notes("e4 a6 e5 d5", "exd6"), not has("sign"));
}

TEST_CASE("A mate after a draw is not said to end the game", "[traces]") {
  const Game game = after("a3 Kg8", "7k/8/6K1/8/8/8/P7/1R6 w - - 150 80");
  CHECK_THAT(explain(fide, game, "Rb8#").notes.at(0), has("already over") and has("2 plies ago"));
}

}  // namespace chess_spec::testing
