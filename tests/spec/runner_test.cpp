// Classes Runner and RunAll, on files that are held in memory.

#include "chess_spec/spec/runner.hpp"

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/memory_io.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("Runner logs each move, the winner, and then the game", "[spec]") {
  MemoryIO io;
  io.files = {{"game", "1. f3 e5 2. g4 Qh4#"}, {Runner::output_file, "stale"}, {"on", "1. f3 e5 2. g4 Qh4# Nc6"}};
  RunAll::r(fide, io, "game");
  const String log = io.files[Runner::output_file];
  CHECK(log.starts_with(
      R"log("From: "mk_Piece(<pawn>, mk_Coordinate(6, 2), <white>)"To: "mk_Piece(<pawn>, mk_Coordinate(6, 3), <white>)"\n")log"));
  CHECK_THAT(log, has(R"("Winner: "<black>)"));
  CHECK(log.ends_with(R"("\n\n PGN:\n\n""f3 ""e5 ""g4 ""Qh4# ")"));
  CHECK_THAT(io.console, has("Start: game\n") and has("Winner: <black>") and has("End: game\n"));

  // As published, the mate is dropped and Black moves again.
  Runner{original, io, "on"}.Run();
  CHECK(logged_moves(io.files[Runner::output_file]) == std::vector<String>{"f3", "e5", "g4", "Nc6"});
}

}  // namespace chess_spec::testing
