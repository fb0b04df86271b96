// The handshake with engines that need isready, and with those that do not know it.

#include <string>

#include "catch.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {
namespace {

/// Compares an engine that does `on_isready`, and finds moves only while the file `tables` is there.
Ran compare_with_mock(const std::string& at_start, const std::string& on_isready, int status = 0) {
  const Shell sh;
  sh.write("engine", "#!/bin/bash\nrm -f tables; " + at_start + R"sh(
while read -r word rest; do
  case $word in
    uci) echo uciok ;;
    isready) )sh" + on_isready +
                         R"sh( ;;
    position) fen=${rest#fen } ;;
    go) if [ -e tables ]; then chess-spec perft 1 "$fen"; else echo 'Nodes searched: 0'; fi ;;
  esac
done
)sh");
  return sh("chmod +x engine && chess-spec crosscheck engine ./engine --fen '7k/8/8/8/8/8/8/K7 w' --depth 1", status);
}

}  // namespace

TEST_CASE("An engine is asked nothing until it has said readyok", "[crosscheck]") {
  CHECK_THAT(compare_with_mock("", "touch tables; echo readyok").out, has("agrees"));
  CHECK_THAT(compare_with_mock("", "(sleep 0.2; touch tables; echo readyok) &").out, has("agrees"));
  CHECK_THAT(compare_with_mock("", "echo readyok", 1).out, has("Missing: "));
}

TEST_CASE("An engine that is slow to get ready is not taken for one that does not know isready", "[crosscheck]") {
  // At its first start, this one says readyok only once it has given a wrong answer.
  const Ran ran = compare_with_mock(
      "", "if [ -e again ]; then touch tables; else touch again; read -r; read -r; echo 0; fi; echo readyok");
  CHECK_THAT(ran.out, has("agrees"));
  CHECK_THAT(ran.err, not has("isready"));
}

TEST_CASE("An engine that does not know isready is asked without it", "[crosscheck]") {
  for (const std::string on_isready : {"echo 'Unknown command: isready'", "rm tables; exit 1"}) {
    const Ran ran = compare_with_mock("touch tables", on_isready);
    CHECK_THAT(ran.out, has("agrees"));
    CHECK_THAT(ran.err, has("does not answer isready"));
  }
}

}  // namespace chess_spec::testing
