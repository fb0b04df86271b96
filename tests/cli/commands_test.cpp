#include <nlohmann/json.hpp>

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

TEST_CASE("moves, perft, explain and errata print what their interfaces fix", "[cli]") {
  const Shell sh;
  CHECK(sh("chess-spec moves --fen '7k/P7/8/8/8/8/1r6/K7 b - - 0 1' h8g8").out ==
        "a1b2 Kxb2\na7a8b a8=B\na7a8n a8=N\na7a8q a8=Q+\na7a8r a8=R+\n");
  CHECK(sh("chess-spec moves '1. f3 e5' 2.g4 Qh4").out.empty());
  CHECK(sh("chess-spec perft 2 'k7/8/8/8/8/8/8/K7 w - - 0 1' 'a1a2'").out == "a8a7 5\na8b7 5\na8b8 5\n\n15\n");
  CHECK(sh("chess-spec perft 0").out == "\n1\n");
  const Ran why = sh("chess-spec explain --depth 3 Nf3 a6 f4", 1);
  CHECK_THAT(why.out, has("f4 is illegal: ") and has("--rules original would accept") and has("BM`pre_pawn_move_two("));
  sh("chess-spec explain --without pawn-jump Nf3 a6 f4");
  CHECK(lines_of(sh("chess-spec errata").out).size() == 10);
  CHECK_THAT(sh("chess-spec errata last-move-lost").out,
             has("  original: 2... Qh4# is accepted") and has("  fide:     2... Qh4#"));
}

TEST_CASE("Each command's help ends with an example", "[cli]") {
  const Shell sh;
  for (const std::string command :
       {"", "replay", "moves", "explain", "perft", "check", "errata", "winnable", "eval", "benchmark", "crosscheck",
        "crosscheck original", "crosscheck recorded", "crosscheck engine"}) {
    CHECK(lines_of(sh("chess-spec " + command + " --help").out).back().starts_with("  chess-spec " + command));
  }
}

TEST_CASE("No arguments give the help, and a mistyped word the nearest one", "[cli]") {
  const Shell sh;
  CHECK(sh("chess-spec", 2).out == sh("chess-spec --help").out);
  const std::vector<std::pair<std::string, std::string>> slips{
      {"repaly a.pgn", "replay"},       {"crosscheck recrded", "recorded"},          {"replay --qiet a.pgn", "--quiet"},
      {"errata pawnjump", "pawn-jump"}, {"moves --without draw-rule", "draw-rules"}, {"moves --rules orig", "original"},
      {"check no-jumpin", "no-jumping"}};
  for (const auto& [typed, meant] : slips)
    CHECK_THAT(sh("chess-spec " + typed, 2).err, has("did you mean " + meant + "?\n"));
  CHECK_THAT(sh("chess-spec dance", 2).err, has("'dance' is not a command") and not has("did you mean"));
}

TEST_CASE("--with adds one correction to the original", "[cli]") {
  const Shell sh;
  CHECK(lines_of(sh("chess-spec perft 3 --rules original --with pawn-jump").out).back() == "8902");
  CHECK(lines_of(sh("chess-spec perft 3 --with draw-rules").out).back() == "8982");
  CHECK_THAT(sh("chess-spec moves --rules fide --with pawn-jump", 2).err, has("adds to --rules original"));
}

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

TEST_CASE("The benchmark reports its four contestants", "[pgn-extract]") {
  if (lacks("pgn-extract")) return;
  CHECK_THAT(Shell{}("chess-spec benchmark --runs 1 $traces/games/opera.pgn").out,
             has("33 plies") and has("pgn-extract -r -s") and has("contracts on, 2 jobs"));
}

}  // namespace chess_spec::testing
