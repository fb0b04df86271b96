#include <nlohmann/json.hpp>

#include "support.hpp"

namespace chess_spec::testing {

TEST_CASE("moves, perft, explain and errata print what their interfaces fix", "[cli]") {
  const Shell sh;
  CHECK(sh("chess-spec moves --fen '7k/P7/8/8/8/8/1r6/K7 b - - 0 1' h8g8").out ==
        "a1b2 Kxb2\na7a8b a8=B\na7a8n a8=N\na7a8q a8=Q+\na7a8r a8=R+\n");
  CHECK(sh("chess-spec moves '1. f3 e5' 2.g4 Qh4").out.empty());
  CHECK(sh("chess-spec perft 2 'k7/8/8/8/8/8/8/K7 w - - 0 1' 'a1a2'").out == "a8a7 5\na8b7 5\na8b8 5\n\n15\n");
  CHECK(sh("chess-spec perft 0").out == "\n1\n");
  const Ran why = sh("chess-spec explain --depth 3 Nf3 a6 f4");
  CHECK(why.status == 1);
  CHECK_THAT(why.out, has("f4 is illegal: ") and has("--rules original would accept") and has("| | BM`find_piece("));
  CHECK(sh("chess-spec explain --without pawn-jump Nf3 a6 f4").status == 0);
  CHECK(lines_of(sh("chess-spec errata").out).size() == 10);
  CHECK_THAT(sh("chess-spec errata last-move-lost").out,
             has("  original: 2... Qh4# is accepted") and has("  fide:     2... Qh4#"));
}

TEST_CASE("Each command's help ends with an example", "[cli]") {
  const Shell sh;
  for (const std::string command : {"", "replay", "moves", "explain", "perft", "check", "errata", "benchmark",
                                    "crosscheck", "crosscheck original", "crosscheck recorded", "crosscheck engine"}) {
    CHECK(lines_of(sh("chess-spec " + command + " --help").out).back().starts_with("  chess-spec " + command));
  }
}

TEST_CASE("A counterexample is printed, saved as a trace, and repeated by its command", "[cli]") {
  const Shell sh;
  const Ran ran =
      sh("chess-spec check --rules original --seed 2 --games 200 --format json --save found.pgn no-jumping");
  CHECK(ran.status == 1);
  const auto found = nlohmann::json::parse(ran.out)["properties"][0]["counterexample"];
  CHECK(found["plies"] <= 5);
  CHECK(sh.read("found.pgn") == found["pgn"]);
  CHECK_THAT(sh(found["command"]).out,
             has(found["pgn"]) and has("Before the last move:") and has("passes over a piece"));
  CHECK(sh("chess-spec replay --rules original found.pgn").status == 0);
  CHECK_THAT(sh("chess-spec replay found.pgn").out, has("cannot pass over"));
}

TEST_CASE("check gives the same report for any number of jobs", "[cli]") {
  const Shell sh;
  const std::string command = "chess-spec check --without castling-attacks --seed 3 --games 60 castling --jobs ";
  CHECK(sh(command + "1").out == sh(command + "3").out);
  CHECK_THAT(sh("chess-spec check --list").out, has("mirror-symmetry "));
}

TEST_CASE("Coverage counts functions and clauses, and lists those never reached", "[cli]") {
  const Shell sh;
  const std::string table = sh("echo '1. e4 e4 *' | chess-spec replay --coverage - | tr -s ' '").out;
  CHECK_THAT(table, has("\n 1 0 GM`move\n") and has("\n 2 1 BM`pre_find_piece: exists1(board_state, pred)\n"));
  CHECK_THAT(table.substr(table.find("Never reached")),
             has("BM`move_castling (spec/board.cpp:") and not has("GM`move "));
  CHECK_THAT(sh("chess-spec check --seed 1 --games 3 --jobs 2 --coverage | sed '1,/Never reached/d'").out,
             has("string_turn_number_trim") and not has("GM`move "));
}

TEST_CASE("The benchmark reports its four contestants", "[cli]") {
  CHECK_THAT(Shell{}("chess-spec benchmark --runs 1 $traces/games/opera.pgn").out,
             has("33 plies") and has("pgn-extract -r -s") and has("contracts on, 2 jobs"));
}

}  // namespace chess_spec::testing
