// Stopping a command with a signal. Each script waits until the command is at the place in question. A command that did
// not stop would hang the test.

#include <string>

#include "catch.hpp"
#include "helpers/shell.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

TEST_CASE("Ctrl-C prints the summary so far, even while the input is silent", "[cli]") {
  const Shell sh;
  // The script keeps the input open, and signals when the first report has come out.
  const Ran ran = sh(
      R"(mkfifo in out; env --default-signal=INT chess-spec replay --jobs 1 --write kept.pgn in >out & exec 4<out 3>in
                        printf '[Event "a"]\n1. e4 *\n%.0s' {1..400} >&3; read -r <&4; kill -INT $!; cat <&4 >/dev/null; wait $!)",
      130);
  CHECK_THAT(ran.err, has("Interrupted after "));
  CHECK_THAT(sh("ls -A").out, not has("kept") and not has("part"));
}

TEST_CASE("Ctrl-C stops a shell's loop too, unless it is ignored", "[cli]") {
  const Shell sh;
  sh("mkfifo in");
  // A terminal signals the whole group. The shell goes on unless its child has died of the signal.
  const Ran loop = sh(R"(set -m; env --default-signal=INT bash -c 'chess-spec replay in; echo went on' & exec 3>in
                         kill -INT -- -$!; wait $!)",
                      130);
  CHECK(loop.out.empty());
  const Ran ignored = sh(R"(env --ignore-signal=INT chess-spec replay in & exec 3>in
                            kill -INT $!; echo '1. e4 *' >&3; exec 3>&-; wait $!)");
  CHECK(ignored.err == "1 game, 1 ply: 1 ok\n");
}

TEST_CASE("A signal stops a command wherever it waits or works, and no draft is left", "[cli]") {
  const Shell sh;
  sh.write("many.pgn", repeated("1. e4 *\n", 4000));
  sh.write("long.pgn", "e4 (" + repeated("Nf3 Nf6 Ng1 Ng8 ", 4999) + ") *");
  sh("mkfifo unopened full");
  for (const std::string command :
       {"replay --write kept unopened", "replay --write kept --html unopened many.pgn",
        "replay --write kept many.pgn 1<>full 2>&1", "replay --jobs 1 --write kept long.pgn unopened",
        "check --jobs 2 --time 600 --save kept"}) {
    CAPTURE(command);
    // The draft, whose name ends in .part, shows that the command has started.
    sh("chess-spec " + command + " & until ls -A | grep part; do sleep 0.02; done; sleep 0.1; kill $!; wait $!", 130);
    CHECK_THAT(sh("ls -A").out, not has("kept") and not has("part"));
  }
}

TEST_CASE("A command with nothing to report stops at once", "[cli]") {
  const Shell sh;
  // The script waits until SIGTERM has a handler, which is bit 14 of the caught signals.
  const Ran perft = sh(R"sh(chess-spec perft 12 &
      until grep -q chess-spec /proc/$!/comm && ((0x$(grep SigCgt /proc/$!/status | cut -f2) >> 14 & 1)); do sleep 0.02; done
      kill $!; wait $!)sh",
                       130);
  CHECK(perft.err == "chess-spec: interrupted\n");
}

}  // namespace chess_spec::testing
