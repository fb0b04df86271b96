// OutputFile, as `replay --write` uses it. A shell supplies the redirections, limits and pipes.

#include <string>

#include "catch.hpp"
#include "helpers/shell.hpp"
#include "helpers/verdicts.hpp"
#include "support/many_games.hpp"

namespace chess_spec::testing {

TEST_CASE("A closed stream's text does not land in a target", "[cli]") {
  const Shell sh;
  sh.write("a.pgn", repeated("1. e4 *\n", 400));
  const std::string games = sh("chess-spec replay --write - a.pgn").out;
  for (const std::string closed : {">&-", "2>&-", "<&- >&- 2>&-"}) {
    sh("rm -f out.pgn; chess-spec replay --write out.pgn a.pgn " + closed);
    CHECK(sh.read("out.pgn") == games);
  }
  CHECK_THAT(sh("chess-spec replay a.pgn >&-", 2).err, has("cannot write standard output"));
}

TEST_CASE("A target is replaced only when complete, and never when it is an input", "[cli]") {
  const Shell sh;
  sh.write("in/games.pgn", many_games());
  sh.write("old.pgn", "old");
  for (const char* command : {"chess-spec replay --write in/games.pgn in",
                              "ln -s in/games.pgn link; chess-spec replay --html link in/games.pgn",
                              "chess-spec replay --write in/games.pgn - <in/games.pgn"}) {
    CHECK_THAT(sh(command, 2).err, has("also an input"));
  }
  CHECK(sh.read("in/games.pgn") == many_games());
  sh("chess-spec replay --write old.pgn in missing", 2);
  CHECK_THAT(sh("ulimit -f 64; chess-spec replay --quiet --write old.pgn in", 2).err, has("cannot write old.pgn"));
  CHECK(sh.read("old.pgn") == "old");
  CHECK_THAT(sh("ls -A").out, not has("part"));
}

TEST_CASE("A full disk is an error, but a reader that leaves is not", "[cli]") {
  const Shell sh;
  sh.write("in/games.pgn", many_games());
  for (const char* command : {"chess-spec replay --write /dev/full in", "chess-spec errata >/dev/full"})
    CHECK_THAT(sh(command, 2).err, has("No space left"));
  const Ran closed = sh("chess-spec replay --write - in 2> >(grep chess-spec: >&2) | head -c 6");
  CHECK(closed.out + closed.err == "[Event");
}

TEST_CASE("A stream that the command was given is added to, by whatever name", "[cli]") {
  const Shell sh;
  sh.write("a.pgn", "1. e4 *");
  const std::string game = sh("chess-spec replay --write - a.pgn").out;
  for (const std::string target : {"/dev/stdout >>log", "/dev/fd/1 >>log", "/dev/fd/5 5>>log", "log >>log"}) {
    sh.write("log", "before\n");
    sh("chess-spec replay a.pgn --write " + target);
    CHECK(sh.read("log") == "before\n" + game);
  }
}

TEST_CASE("A target is written in full even if the report's reader leaves", "[cli]") {
  const Shell sh;
  sh.write("a.pgn", repeated("1. e4 *\n", 4000));
  CHECK(sh("chess-spec replay --write out.pgn a.pgn | head -1").err == "4,000 games, 4,000 plies: 4,000 ok\n");
  CHECK(sh("grep -c Event out.pgn").out == "4000\n");
}

}  // namespace chess_spec::testing
