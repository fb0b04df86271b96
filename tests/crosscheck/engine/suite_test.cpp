// Reading perft suites.

#include <string>

#include "catch.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("A position that no game reaches is compared, with a note", "[crosscheck]") {
  const Shell sh;
  sh.write("suite.epd", "8/5bk1/8/2Pp4/8/1K6/8/8 w - d6 0 1 ;D1 8\n");
  for (const char* option : {"--epd suite.epd", "--fen \"$(cat suite.epd)\""}) {
    const std::string command = std::string{"chess-spec crosscheck engine --depth 1 "} + option;
    CHECK_THAT(sh(command + " 'chess-spec perft'").err, has("no game reaches this position"));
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
