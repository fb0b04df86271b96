#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "helpers.hpp"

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

TEST_CASE("A faulty generator's extra or missing move is found, shrunk and explained", "[crosscheck]") {
  const Shell sh;
  const Ran extra = sh("chess-spec crosscheck engine 'chess-spec perft --without pawn-jump' --seed 1", 1);
  CHECK_THAT(extra.out, has("Extra: ") and has("cannot pass over") and has("FIDE 3.7.2"));
  CHECK(extra.out.starts_with("Extra: "));
  CHECK_THAT(extra.out, not has("[Event") and has(" to move\n"));
  const auto lines = lines_of(extra.out);
  CHECK(lines.back().ends_with(" differs from the specification."));
  const std::string& again = lines.at(lines.size() - 3);
  CHECK_THAT(sh(again, 1).out, has("cannot pass over"));
  sh(replaced(again, " --without pawn-jump", ""));
  sh.write("deep.epd", "7k/3p4/p7/4P3/4K3/8/8/7N b - - 0 1\n");
  const Ran missing = sh(
      "chess-spec crosscheck engine 'chess-spec perft --without en-passant-check' --protocol perftree --epd deep.epd",
      1);
  CHECK_THAT(missing.out, has("deep.epd:1") and has("3pP3/4K3/8/8/8 w - d6") and has("Missing: e5d6 is legal") and
                              has("FIDE 3.7.3.1"));
}

TEST_CASE("A fault in making a move is tested again with that move", "[crosscheck]") {
  const Shell sh;
  // It is right about any FEN, and misses a capture after it has made a move.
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

TEST_CASE("A position that no game reaches is compared, with a note", "[crosscheck]") {
  const Shell sh;
  sh.write("suite.epd", "8/5bk1/8/2Pp4/8/1K6/8/8 w - d6 0 1 ;D1 8\n");
  for (const char* option : {"--epd suite.epd", "--fen \"$(cat suite.epd)\""}) {
    const std::string command = std::string{"chess-spec crosscheck engine --depth 1 "} + option;
    CHECK_THAT(sh(command + " 'chess-spec perft'").err, has("no game reaches this position"));
  }
}

TEST_CASE("An engine that is missing, crashes, hangs or talks nonsense gets a clear message", "[crosscheck]") {
  const Shell sh;
  const std::string greeting = "read -r; echo uciok; read -r; ";
  const std::vector<std::pair<std::string, std::string>> cases{
      {greeting + "kill -SEGV $$", "killed by signal 11"},
      {"echo broken >&2; exit 7", "exited with status 7, saying: broken"},
      {R"(printf 'Traceback:\n\tline 2\033\n' >&2; exit 1)", "saying:\n  | Traceback:\n  |     line 2\\x1b\n"},
      {greeting + "sleep 500 & echo $! >pid; wait", "no answer in time"},
      {greeting + "yes info string", "no answer in time"},
      {greeting + "echo 'Hello'; sleep 500", "said 'Hello'"},
      {"echo 'e2e4 1'; echo 5", "total is 5"},
      {"echo 'e2e4 1'; echo 'e2e4 1'", "lists e2e4 twice"}};
  for (const auto& [script, message] : cases) {
    sh.write("an engine", "#!/bin/bash\n" + script + '\n');
    const Ran ran = sh("chmod +x 'an engine'; chess-spec crosscheck engine './an engine' --timeout 2", 2);
    CHECK_THAT(ran.err, has(message));
  }
  sh("test -s pid && ! grep -s 'State:.S' /proc/$(cat pid)/status");
  CHECK_THAT(sh("chess-spec crosscheck engine ./nothing", 2).err, has("there is no program './nothing'"));
  CHECK_THAT(sh("chess-spec crosscheck engine 'an engine'", 2).err, has("put ./ before its name"));
  CHECK_THAT(sh("chmod -x 'an engine'; chess-spec crosscheck engine './an engine'", 2).err, has("is not executable"));
  CHECK_THAT(sh("chess-spec crosscheck engine 'true $(touch ran)'", 2).err, has("not a program with arguments"));
  CHECK_THAT(sh("ls").out, not has("ran"));
}

TEST_CASE("Lines that mean nothing to us are ignored", "[crosscheck]") {
  const Shell sh;
  sh.write("one.epd", "7k/8/8/8/8/8/8/K7 w - - D1 3;\n");
  const std::string moves = "echo 'Counting...'; echo a1a2: 1; echo 'Depth 1'; echo a1b1: 1; echo a1b2: 1; ";
  for (const std::string& script :
       {"echo 'Mock 1.0, by nobody'; read -r; echo uciok; echo 'Tables not loaded!'; while read -r && read -r; do " +
            moves + "echo 'Total time: 7'; echo 'Nodes searched: 3'; echo 'Nodes per second: 900'; done",
        moves + "echo 'nodes: 3 nps: 100'", "echo 'Mock 1.0, by nobody'; " + moves + "echo; echo 3"}) {
    sh.write("engine", "#!/bin/bash\n" + script + '\n');
    CHECK_THAT(sh("chmod +x engine && chess-spec crosscheck engine ./engine --depth 1 --epd one.epd --epd one.epd").out,
               has("agrees with the specification on 2 positions from suites"));
  }
}

TEST_CASE("An engine without go perft is told so, and what to do instead", "[crosscheck]") {
  const Shell sh;
  const std::vector<std::pair<std::string, std::string>> cases{
      // Ethereal, Glaurung, Toga II, GNU Chess and Sjaak II start a search, which may not end.
      {"yes 'info depth 1 seldepth 1 score cp 1 nodes 4 pv a1b1'", "has no 'go perft'"},
      {"echo 'info depth 2'; echo 'bestmove a1b1'", "it searched for a best move"},
      {"echo 'Unknown command: go perft 2'", "it said 'Unknown command: go perft 2'"},
      {"true", "does not answer 'go perft'"}};
  for (const auto& [answer, message] : cases) {
    sh.write("engine", "#!/bin/bash\nread -r; echo 'id name Mock'; echo uciok; read -r; " + answer + "; sleep 500\n");
    CHECK_THAT(sh("chmod +x engine && chess-spec crosscheck engine ./engine --timeout 2", 2).err,
               has("Mock ") and has(message) and has("perftree's protocol: run as SCRIPT DEPTH FEN [MOVES]"));
  }
}

TEST_CASE("A suite may be standard EPD, and its unchecked counts are named as such", "[stockfish]") {
  if (lacks("stockfish")) return;
  const Shell sh;
  sh.write("suite.epd",
           "4k3/8/8/8/8/8/8/4K2R w K - D1 15; D2 66; D3 1;\n"
           "4k3/8/8/8/8/8/8/4K2R w K - id \"a; D1 99\"; D1 15;\n"
           "4k3/8/8/8/8/8/8/4K2R w K - 0 1 D2 66; D4 1\n");
  const std::string command = "chess-spec crosscheck engine stockfish --epd suite.epd";
  CHECK_THAT(sh(command + " --depth 2").out, has("4 checked, and 2 not checked, being deeper than --depth 2"));
  CHECK_THAT(sh(command, 1).out, has("suite.epd:1: the suite has 1 at depth 3"));
  CHECK_THAT(sh("sed -i 's/99\"/99/' suite.epd && " + command, 2).err, has("suite.epd:2: a string has no closing"));
}

}  // namespace chess_spec::testing
