#include "helpers.hpp"

namespace chess_spec::testing {

TEST_CASE("Stockfish agrees with the specification", "[crosscheck]") {
  const Shell sh;
  sh.write("suite.epd",
           "# a comment\n4k3/8/8/8/8/8/8/4K2R w K - 0 1 ;D1 15 ;D2 66 ;D9 1\n8/8/8/8/8/8/8/8 w - - ;D1 0\n");
  const Ran ran = sh("chess-spec crosscheck engine stockfish --seed 1 --positions 500 --epd suite.epd");
  CHECK_THAT(ran.out, has("Stockfish") and has("500 positions of random games and 1 from suites"));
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
  sh.write("deep.epd", "7k/3p4/p7/4P3/4K3/8/8/7N b - - 0 1\n");
  const Ran missing = sh(
      "chess-spec crosscheck engine 'chess-spec perft --without en-passant-check' --protocol perftree --epd deep.epd",
      1);
  CHECK_THAT(missing.out, has("deep.epd:1: ") and has("3pP3/4K3/8/8/8 w - d6") and has("Missing: e5d6 is legal") and
                              has("FIDE 3.7.3.1"));
}

TEST_CASE("An engine that is missing, crashes, hangs or talks nonsense gets a clear message", "[crosscheck]") {
  const Shell sh;
  const std::string greeting = "read -r; echo uciok; read -r; ";
  const std::vector<std::pair<std::string, std::string>> cases{
      {greeting + "kill -SEGV $$", "killed by signal 11"},
      {"echo broken >&2; exit 7", "exited with status 7, saying: broken"},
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
  CHECK_THAT(sh("chess-spec crosscheck engine 'true $(touch ran)'", 2).err, has("not a program with arguments"));
  CHECK_THAT(sh("ls").out, not has("ran"));
}

TEST_CASE("Trouble with Java, the folder or the model gets a clear message, and leaves nothing behind",
          "[crosscheck]") {
  const Shell sh;
  CHECK_THAT(sh("chess-spec crosscheck original .", 2).err, has("there is no Piece.vdmpp"));
  for (const std::string file : {"Piece", "Board", "Game", "PortableGameNotation", "Runner", "lib/IO"})
    sh.write("m/" + file + ".vdmpp", "");
  const std::string command = "$(command -v chess-spec) crosscheck original --model m --vdmj j/vdmj-1.jar --timeout 2";
  CHECK_THAT(sh(command, 2).err, has("there is no VDMJ jar"));
  sh.write("j/vdmj-1.jar", "");
  sh.write("j/libs/stdlib-1.jar", "");
  CHECK_THAT(sh("PATH=/nowhere " + command, 2).err, has("there is no java"));
  const std::vector<std::pair<std::string, std::string>> stand_ins{
      {R"(printf '@@\trejected\tError 3018\n')", "rejects the model"},
      {R"(printf '@@\tready\t1\n'; read -r; exit 3)", "VDMJ exited with status 3"},
      {R"(printf '@@\tready\t1\n'; sleep 500)", "VDMJ gave no answer in time"}};
  for (const auto& [script, message] : stand_ins) {
    sh.write("bin/java", "#!/bin/bash\n" + script + '\n');
    const Ran ran = sh("chmod +x bin/java; PATH=$PWD/bin:$PATH " + command + " --record r", 2);
    CHECK_THAT(ran.err, has(message));
    CHECK(sh("ls -A").out == ".err\n.out\nbin\nj\nm\n");
  }
}

TEST_CASE("The model agrees with the original on the real VDMJ", "[live]") {
  if (std::getenv("CHESS_SPEC_ORIGINAL") == nullptr) {
    WARN("Skipped: CHESS_SPEC_ORIGINAL does not name a checkout of vdm-vscode");
    return;
  }
  const Shell sh;
  const Ran live = sh(
      R"(chess-spec crosscheck original "$CHESS_SPEC_ORIGINAL" $traces/games/opera.pgn --seed 1 --time 30 --record r)");
  CHECK_THAT(live.out, has("of 58 of the 58") and has("No disagreement"));
  sh("chess-spec crosscheck recorded r");
}

}  // namespace chess_spec::testing
