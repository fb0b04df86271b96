// Talking to an engine, with small scripts that misbehave in its place.

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("An engine that is missing, crashes, hangs or talks nonsense gets a clear message", "[crosscheck]") {
  const Shell sh;
  const std::string greeting = "read -r; echo uciok; read -r; echo readyok; read -r; ";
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
  // The child that a hanging engine had started is gone too.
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
       {"echo 'Mock 1.0, by nobody'; read -r; echo uciok; read -r; echo readyok; echo 'Tables not loaded!'; "
        "while read -r && read -r; do " +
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
    sh.write("engine", "#!/bin/bash\nread -r; echo 'id name Mock'; echo uciok; read -r; echo readyok; read -r; " +
                           answer + "; sleep 500\n");
    CHECK_THAT(sh("chmod +x engine && chess-spec crosscheck engine ./engine --timeout 2", 2).err,
               has("Mock ") and has(message) and has("perftree's protocol: run as SCRIPT DEPTH FEN [MOVES]"));
  }
}

}  // namespace chess_spec::testing
