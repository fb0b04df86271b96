// The command `replay`: its options, its reports, its exit status and what it writes.

#include <cstddef>
#include <string>

#include "catch.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/shell.hpp"
#include "support/many_games.hpp"

namespace chess_spec::testing {

TEST_CASE("The sample games replay, and an illegal move is shown with its place and a diagram", "[cli]") {
  const Shell sh;
  const Ran good =
      sh("cd $traces/games; chess-spec replay --strict opera.pgn classics.pgn special-rules.pgn endings.pgn");
  CHECK(good.err.starts_with("16 games, 246 plies: 16 ok\nEndings: "));
  const Ran bad = sh("cd $traces/games; chess-spec replay illegal.pgn opera.pgn", 1);
  CHECK_THAT(bad.out, has("illegal.pgn:3:44: illegal: game 1") and has("(FIDE 3.8.2.2, BM`castling_legal)") and
                          has("breaks pre_find_piece") and has("  1  R  N  B  Q  K [.] .  R\n") and
                          has("opera.pgn:1: ok"));
}

TEST_CASE("The exit status is the highest that applies", "[cli]") {
  const Shell sh;
  sh("echo '1. e4+ *' | chess-spec replay -");
  sh("echo '1. e4+ *' | chess-spec replay --strict -", 1);
  sh("chess-spec replay missing $traces/games", 2);
  sh("chess-spec replay --rules original missing $traces/witnesses", 3);
  sh("chess-spec replay --rules original --contracts pre,post $traces/witnesses/pawn-jump.pgn", 1);
}

TEST_CASE("Warnings are counted by kind, and listed on request", "[cli]") {
  const Shell sh;
  sh.write("a.pgn", "1. e4+ e5+ 2. Ngf3 *");
  CHECK_THAT(sh("chess-spec replay a.pgn").err, has("Notes: 2 check-sign, 1 disambiguation"));
  CHECK_THAT(sh("chess-spec replay --verbose a.pgn").out, has("a.pgn:1: note: 'Ngf3' is read as Nf3 [disambiguation]"));
}

TEST_CASE("The input's encoding and piece letters can be named", "[cli]") {
  const Shell sh;
  // This is the expected text below, in Windows-1251 and with Russian piece letters.
  sh.write("a.pgn",
           "[White \"\xcf\xb8\xf2\xf0\"]\n1. \xca"
           "f3 e5 2. e3 \xca\xf0"
           "e7 *");
  CHECK_THAT(sh("chess-spec replay --strict --encoding cp1251 --piece-letters Кр,Ф,Л,С,К --write - a.pgn").out,
             has("[White \"Пётр\"]") and has("1. Nf3 e5 2. e3 Ke7 *"));
  CHECK_THAT(sh("chess-spec replay --encoding klingon a.pgn", 2).err, has("iconv --list"));
  CHECK_THAT(sh("chess-spec replay --piece-letters KQR a.pgn", 2).err, has("five different capitals"));
}

TEST_CASE("Any number of jobs gives the same output", "[cli]") {
  const Shell sh;
  sh.write("games.pgn", many_games());
  const Ran one = sh("chess-spec replay --jobs 1 --format json --coverage games.pgn", 1);
  const Ran five = sh("chess-spec replay --jobs 5 --format json --coverage games.pgn", 1);
  CHECK(support::lines_of(one.out).size() == 600);
  CHECK(one.out == five.out);
  CHECK(one.err == five.err);
}

TEST_CASE("The GNU parallel recipe gives the verdicts of one run", "[parallel]") {
  if (lacks("parallel")) return;
  const Shell sh;
  sh.write("games.pgn", many_games());
  const std::string manual = support::read_file(source_dir + "/docs/input.md");
  const std::size_t start = manual.find("parallel --pipe");
  const std::string recipe =
      support::replaced(manual.substr(start, manual.find("\n```", start) - start), "10M", "100k");
  const std::string verdicts = " | grep -o '\"status\".*\"claims\"'";
  const std::string split = sh("export HOME=$PWD; { " + recipe + " || true; }" + verdicts).out;
  CHECK(support::lines_of(split).size() == 600);
  CHECK(split == sh("chess-spec replay --format json games.pgn" + verdicts, 1).out);
}

TEST_CASE("What is written is stable", "[cli]") {
  const Shell sh;
  sh.write("untidy.pgn", "e2e4!? {a} (d4 ; b\n) (e5) e5 (-- d4) *\nf3 e5 g4 Qh4 1-0");
  sh("chess-spec replay --write a.pgn untidy.pgn $traces/games", 1);
  CHECK(sh("chess-spec replay --write - a.pgn").out == sh.read("a.pgn"));
  CHECK(sh("chess-spec replay --write - --write-as vdm untidy.pgn").out == "\"1. e4 e5\"\n\"1. f3 e5 2. g4 Qh4#\"\n");
}

TEST_CASE("pgn-extract reads what is written without complaint", "[pgn-extract]") {
  if (lacks("pgn-extract")) return;
  const Shell sh;
  sh.write("untidy.pgn", "e2e4!? {a} (d4 ; b\n) (e5) e5 (-- d4) *\n[Time-Left \"9\"]\nf3 e5 g4 Qh4 1-0");
  sh("chess-spec replay --write a.pgn untidy.pgn $traces/games", 1);
  CHECK(sh("pgn-extract -s -r a.pgn").err.empty());
  CHECK(sh("pgn-extract -s a.pgn | grep -c Event").out == "18\n");
  CHECK_THAT(sh("echo '1. e4 {a {b} c} e5 2. Nf3 *' | chess-spec replay --write - - | pgn-extract -s -C").out,
             has("1. e4 e5 2. Nf3 *"));
}

TEST_CASE("A finding is shown under its game and counted apart, and fails the run on request", "[cli]") {
  const Shell sh;
  sh.write("a.pgn", "1. f3 e5 2. g4 Qh4# 1-0\n1. e2-e4 *\n[Event \"Bye\"] 1-0\n");
  const Ran quiet = sh("chess-spec replay --quiet a.pgn");
  const auto lines = support::lines_of(quiet.out);
  REQUIRE(lines.size() == 2);
  CHECK(lines[0].starts_with("a.pgn:1: ok: game 1"));
  CHECK_THAT(lines[1], has("a.pgn:1: finding: ") and has("1-0") and has("0-1") and has("[result-contradicts-board]"));
  CHECK_THAT(quiet.err, has("3 games, 5 plies: 3 ok") and has("1 game without moves") and has("Endings: 1 checkmate"));
  CHECK_THAT(quiet.err,
             has("Findings: 1 result-contradicts-board") and has("Notes: 1 long-algebraic") and has("--verbose"));
  CHECK_THAT(sh("chess-spec replay --fail-on-findings a.pgn", 1).out, has("game 3 (Bye): no moves"));
  CHECK_THAT(sh("tail -2 a.pgn | chess-spec replay --fail-on-findings --format json -").out,
             has(R"("severity":"note")"));
}

TEST_CASE("The page has a step for a move with two readings", "[cli]") {
  const Shell sh;
  CHECK_THAT(sh("echo '1. d4 N f6 *' | chess-spec replay --html - -", 1).out, has(R"("label":"1... N f6")"));
}

TEST_CASE("A folder that cannot be used is named, with what to do", "[cli]") {
  const Shell sh;
  sh.write("games/pgn1.txt", "1. e4 *");
  CHECK_THAT(sh("chess-spec replay games", 2).err, has("end in .pgn") and has("games/*.txt"));
  // Not even root can make a file there.
  CHECK_THAT(sh("chess-spec replay --write /proc/out.pgn games/*.txt", 2).err, has("in the folder /proc: "));
}

TEST_CASE("One file cannot take both the games and the page", "[cli]") {
  const Shell sh;
  sh.write("a.pgn", "1. e4 *");
  sh("touch old && ln old hard && ln -s new soft");
  for (const std::string targets :
       {"new --html new", "new --html ./new", "soft --html new", "old --html hard", "- --html /dev/stdout"}) {
    CHECK_THAT(sh("chess-spec replay a.pgn --write " + targets, 2).err, has("the same file"));
  }
  sh("test ! -e new");
}

}  // namespace chess_spec::testing
