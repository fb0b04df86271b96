// What the commands say when memory runs out. The sanitizers cannot run under a limit on the address space.

#include <string>

#include "catch.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

#ifndef CHESS_SPEC_SANITIZED_TESTS

TEST_CASE("A lack of memory is said in words", "[cli]") {
  const Shell sh;
  const Ran ran = sh("ulimit -v 200000; chess-spec crosscheck recorded /dev/zero", 2);
  CHECK_THAT(ran.err, has("out of memory") and not has("bad_alloc"));
}

TEST_CASE("Threads that have no room leave their work to the others", "[cli]") {
  const Shell sh;
  const std::string command = "chess-spec replay --jobs 64 $traces/games/classics.pgn";
  CHECK(sh("ulimit -s 400000; ulimit -v 300000; " + command).out == sh(command).out);
}

TEST_CASE("A theorem is undecided if the prover runs out of memory", "[proof]") {
  const Shell sh;
  sh("mkdir bin && cp $(command -v chess-spec) bin");
  sh.write("bin/chess-spec-prover", "#!/bin/sh\nulimit -d 4000\nexec chess-spec-prover\n");
  CHECK_THAT(sh("chmod +x bin/* && bin/chess-spec prove --format json check", 1).out,
             has(R"("status":"undecided")") and has("ran out of memory"));
}

#endif

}  // namespace chess_spec::testing
