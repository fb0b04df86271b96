// What changes when the output is a terminal. The program `script` provides one.

#include <string>

#include "catch.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("A terminal never gets a file's control characters", "[cli]") {
  const Shell sh;
  sh.write("a\x1b]0;\xff.pgn", "[White \"\x1b]0;x\a\"]\n1. e4 {\x1b]0;y\a} *\n1. e4 \x1b]0;z *");
  for (const std::string options : {"--verbose", "--format json", "--write -"}) {
    CHECK_THAT(sh("script -qec 'chess-spec replay " + options + " a*.pgn' /dev/null", 1).out,
               has("]0;x") and not has("\x1b]") and not has("\xff"));
  }
  CHECK_THAT(sh(R"(printf '[White "a\xe2\x80\xaeb\xe2\x80\x8fc\xd8\x9c"] *' | chess-spec replay -)").out,
             has(R"(a\xe2\x80\xaeb\xe2\x80\x8fc\xd8\x9c - ?)"));
}

TEST_CASE("A terminal gets colour and a progress bar", "[cli]") {
  const Shell sh;
  CHECK_THAT(sh("script -qec 'chess-spec explain e4' /dev/null").out, has("\x1b[48;5;") and has("♞"));
  CHECK_THAT(sh("NO_COLOR=1 script -qec 'chess-spec explain e4' /dev/null").out, has("[P]") and not has("\x1b"));
  CHECK_THAT(sh("script -qec 'chess-spec check --time 1 castling' /dev/null").out, has(" a second, 0:0"));
}

}  // namespace chess_spec::testing
