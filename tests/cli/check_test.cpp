// The command `check`, and the option --coverage that it shares with `replay`.

#include <nlohmann/json.hpp>

#include <string>

#include "catch.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("A counterexample is printed, saved as a trace, and repeated by its command", "[cli]") {
  const Shell sh;
  const Ran ran =
      sh("chess-spec check --rules original --seed 2 --games 200 --format json --save found.pgn no-jumping", 1);
  const auto found = nlohmann::json::parse(ran.out)["properties"][0]["counterexample"];
  CHECK(found["plies"] <= 5);
  CHECK(sh.read("found.pgn") == found["pgn"].get<std::string>());
  CHECK_THAT(sh(found["command"], 1).out, has("pawn-jump") and has("\n  expected  ") and has("\n  happened  "));
  sh("chess-spec replay --rules original found.pgn");
  CHECK_THAT(sh("chess-spec replay found.pgn", 1).out, has("cannot pass over"));
}

TEST_CASE("check gives the same report for any number of jobs", "[cli]") {
  const Shell sh;
  const std::string command = "chess-spec check --without castling-attacks --seed 3 --games 400 castling --jobs ";
  const std::string report = sh(command + "1", 1).out;
  CHECK_THAT(report, has("FIDE 3.8.2"));
  CHECK(sh(command + "3", 1).out == report);
  CHECK_THAT(sh("chess-spec check --list").out, has("mirror-symmetry "));
}

TEST_CASE("Coverage counts functions and clauses, and lists those never reached", "[cli]") {
  const Shell sh;
  const std::string table = sh("echo '1. e4 e4 *' | chess-spec replay --coverage - | tr -s ' '", 1).out;
  CHECK_THAT(table, has("\n 1 0 GM`move\n") and has("\n 2 1 BM`pre_find_piece: exists1(board_state, pred)\n"));
  CHECK_THAT(table.substr(table.find("Never reached")),
             has("BM`move_castling (spec/board.cpp:") and not has("GM`move "));
  CHECK_THAT(sh("chess-spec check --seed 1 --games 3 --jobs 2 --coverage | sed '1,/Never reached/d'").out,
             has("string_turn_number_trim") and not has("GM`move "));
}

}  // namespace chess_spec::testing
