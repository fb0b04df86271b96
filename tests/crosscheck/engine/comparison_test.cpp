// Finding a move generator's faults. `chess-spec perft` with a defect switched on serves as the faulty one.

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("Stockfish agrees with the specification", "[stockfish]") {
  if (lacks("stockfish")) return;
  const Shell sh;
  sh.write("suite.epd",
           "# a comment\n4k3/8/8/8/8/8/8/4K2R w K - 0 1 ;D1 15 ;D2 66 ;D9 1\n8/8/8/8/8/8/8/8 w - - ;D1 0\n");
  const Ran ran = sh("chess-spec crosscheck engine stockfish --seed 1 --positions 500 --epd suite.epd");
  CHECK_THAT(ran.out, has("Stockfish") and has("500 positions of random games and 1 position from suites"));
  CHECK_THAT(ran.err, has("skipped suite.epd:3: impossible position"));
  CHECK_THAT(sh("sed -i s/66/67/ suite.epd; chess-spec crosscheck engine stockfish --epd suite.epd", 1).out,
             has("suite.epd:2: the suite has 67 at depth 2"));
  CHECK_THAT(sh("sed -i s/67/x/ suite.epd; chess-spec crosscheck engine stockfish --epd suite.epd", 2).err,
             has("suite.epd:2: "));
}

TEST_CASE("Stockfish agrees on Chess960, and is told the variant of each position", "[stockfish]") {
  if (lacks("stockfish")) return;
  const Shell sh;
  CHECK_THAT(sh("chess-spec crosscheck engine stockfish --variant chess960 --seed 1 --positions 500").out,
             has("agrees") and has("Chess960"));
  const std::string ordinary = "4k3/8/8/8/8/8/8/4K2R w K - 0 1 ;D1 15\n";
  sh.write("mixed.epd", ordinary + "4k3/8/8/8/8/8/8/1K3R2 w F - 0 1 ;D1 18\n" + ordinary);
  CHECK_THAT(sh("chess-spec crosscheck engine stockfish --epd mixed.epd").out, has("3 positions from suites"));

  // This engine neither lists the option nor heeds it.
  sh.write("engine",
           "#!/bin/bash\ngrep --line-buffered -v setoption | stockfish | grep --line-buffered -v UCI_Chess960\n");
  const Ran skipping = sh("chmod +x engine; chess-spec crosscheck engine ./engine --epd mixed.epd");
  CHECK_THAT(skipping.out, has("2 positions from suites"));
  CHECK_THAT(skipping.err, has("skipped 1 position of Chess960"));
  const Ran asked = sh("chess-spec crosscheck engine ./engine --fen '4k3/8/8/8/8/8/8/1K3R2 w F - 0 1'", 1);
  CHECK_THAT(asked.out, has("Missing: b1f1 is legal") and has("Extra: b1g1 is illegal") and has("--variant chess960"));
  CHECK_THAT(asked.err, has("does not list the option UCI_Chess960"));
}

TEST_CASE("A faulty generator's extra or missing move is found, shrunk and explained", "[crosscheck]") {
  const Shell sh;
  const Ran extra = sh("chess-spec crosscheck engine 'chess-spec perft --without pawn-jump' --seed 1", 1);
  CHECK_THAT(extra.out, has("Extra: ") and has("cannot pass over") and has("FIDE 3.7.2"));
  CHECK(extra.out.starts_with("Extra: "));
  CHECK_THAT(extra.out, not has("[Event") and has(" to move\n"));
  const auto lines = support::lines_of(extra.out);
  CHECK(lines.back().ends_with(" differs from the specification."));
  // The report ends with the command that tests the position again, an empty line and the verdict.
  const std::string& again = lines.at(lines.size() - 3);
  CHECK_THAT(sh(again, 1).out, has("cannot pass over"));
  sh(support::replaced(again, " --without pawn-jump", ""));
  sh.write("deep.epd", "7k/3p4/p7/4P3/4K3/8/8/7N b - - 0 1\n");
  const Ran missing = sh(
      "chess-spec crosscheck engine 'chess-spec perft --without en-passant-check' --protocol perftree --epd deep.epd",
      1);
  CHECK_THAT(missing.out, has("deep.epd:1") and has("3pP3/4K3/8/8/8 w - d6") and has("Missing: e5d6 is legal") and
                              has("FIDE 3.7.3.1"));
}

TEST_CASE("A fault in making a move is tested again with that move", "[crosscheck]") {
  const Shell sh;
  // This engine is right about any FEN, and misses a capture after it has made a move.
  sh.write("engine", "#!/bin/bash\nexec chess-spec perft ${3:+--without en-passant-check} \"$@\"\n");
  const std::string out = sh("chmod +x engine; chess-spec crosscheck engine ./engine --protocol perftree --depth 1 "
                             "--fen '7k/3p4/8/4P3/4K3/8/8/8 b - -' --moves d5",
                             1)
                              .out;
  CHECK_THAT(out, has("its fault is in making a move") and has("--moves '1... d5+' --protocol perftree --depth 1\n"));
}

TEST_CASE("--time ends a comparison, and a slow protocol is named", "[crosscheck]") {
  const Shell sh;
  const Ran ran = sh("chess-spec crosscheck engine 'chess-spec perft' --time 1.5");
  CHECK_THAT(ran.out, has("of random games."));
  CHECK_THAT(ran.err, has("UCI's go perft is many times faster"));
  // Nothing follows a mate, so there are no more positions to wait for.
  CHECK_THAT(sh("chess-spec crosscheck engine 'chess-spec perft' --moves 'f3 e5 g4 Qh4' --positions 9").out,
             has("on the given position to depth 3."));
}

}  // namespace chess_spec::testing
