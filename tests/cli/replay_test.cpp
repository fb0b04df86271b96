#include "many_games.hpp"

namespace chess_spec::testing {

TEST_CASE("The sample games replay, and an illegal move is shown with its place and a diagram", "[cli]") {
  const Shell sh;
  const Ran good =
      sh("cd $traces/games; chess-spec replay --strict opera.pgn classics.pgn special-rules.pgn endings.pgn");
  CHECK(good.err == "16 games, 246 plies: 16 ok\n");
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
  for (const char* usage :
       {"dance", "replay", "replay --jobs 0 -", "replay --without nothing -", "replay --contracts some -",
        "replay --format json --write - -", "perft -1", "check --seed -1", "check --time 0", "check no-such-property",
        "errata other", "moves e5", "explain", "explain Zz9"}) {
    CAPTURE(usage);
    const Ran ran = sh(std::string{"chess-spec "} + usage, 2);
    CHECK(ran.err.starts_with("chess-spec: "));
  }
}

TEST_CASE("Warnings are counted by kind, and listed on request", "[cli]") {
  const Shell sh;
  sh.write("a.pgn", "1. e4+ e5+ 2. Ngf3 *");
  CHECK_THAT(sh("chess-spec replay a.pgn").err, has("Warnings: 2 check-sign, 1 disambiguation"));
  CHECK_THAT(sh("chess-spec replay --verbose a.pgn").out,
             has("a.pgn:1: warning: 'Ngf3' is read as Nf3 [disambiguation]"));
}

TEST_CASE("The input's encoding and piece letters can be named", "[cli]") {
  const Shell sh;
  sh.write("a.pgn",
           "[White \"\xcf\xb8\xf2\xf0\"]\n1. \xca"
           "f3 e5 2. e3 \xca\xf0"
           "e7 *");
  CHECK_THAT(sh("chess-spec replay --strict --encoding cp1251 --piece-letters Кр,Ф,Л,С,К --write - a.pgn").out,
             has("[White \"Пётр\"]") and has("1. Nf3 e5 2. e3 Ke7 *"));
  CHECK_THAT(sh("chess-spec replay --encoding klingon a.pgn", 2).err, has("iconv --list"));
  CHECK_THAT(sh("chess-spec replay --piece-letters KQR a.pgn", 2).err, has("five different capitals"));
}

TEST_CASE("Any number of jobs gives the same output, and so does the GNU parallel recipe", "[cli]") {
  const Shell sh;
  sh.write("games.pgn", many_games());
  const Ran one = sh("chess-spec replay --jobs 1 --format json --coverage games.pgn", 1);
  const Ran five = sh("chess-spec replay --jobs 5 --format json --coverage games.pgn", 1);
  CHECK(lines_of(one.out).size() == 600);
  CHECK(one.out == five.out);
  CHECK(one.err == five.err);
  const std::string manual = read_file(source_dir + "/docs/input.md");
  const std::size_t start = manual.find("parallel --pipe");
  const std::string recipe = replaced(manual.substr(start, manual.find("\n```", start) - start), "10M", "100k");
  const std::string verdicts = " | grep -o '\"status\".*\"claims\"'";
  const std::string split = sh("export HOME=$PWD; { " + recipe + " || true; }" + verdicts).out;
  CHECK(lines_of(split).size() == 600);
  CHECK(split == sh("chess-spec replay --format json games.pgn" + verdicts, 1).out);
}

TEST_CASE("What is written is stable, and pgn-extract reads it without complaint", "[cli]") {
  const Shell sh;
  sh.write("untidy.pgn", "e2e4!? {a} (d4 ; b\n) (e5) e5 (-- d4) *\nf3 e5 g4 Qh4 1-0");
  sh("chess-spec replay --write a.pgn untidy.pgn $traces/games", 1);
  CHECK(sh("chess-spec replay --write - a.pgn").out == sh.read("a.pgn"));
  CHECK(sh("pgn-extract -s -r a.pgn").err.empty());
  CHECK(sh("pgn-extract -s a.pgn | grep -c Event").out == "18\n");
  CHECK(sh("chess-spec replay --write - --write-as vdm untidy.pgn").out == "\"1. e4 e5\"\n\"1. f3 e5 2. g4 Qh4#\"\n");
}

TEST_CASE("A terminal gets colour and a progress bar, and never a file's control characters", "[cli]") {
  const Shell sh;
  sh.write("a\x1b]0;\xff.pgn", "[White \"\x1b]0;x\a\"]\n1. e4 {\x1b]0;y\a} *\n1. e4 \x1b]0;z *");
  for (const std::string options : {"--verbose", "--format json", "--write -"}) {
    CHECK_THAT(sh("script -qec 'chess-spec replay " + options + " a*.pgn' /dev/null", 1).out,
               has("]0;x") and not has("\x1b]") and not has("\xff"));
  }
  CHECK_THAT(sh(R"(printf '[White "a\xe2\x80\xaeb\xe2\x80\x8fc\xd8\x9c"] *' | chess-spec replay -)").out,
             has(R"(a\xe2\x80\xaeb\xe2\x80\x8fc\xd8\x9c - ?)"));
  CHECK_THAT(sh("script -qec 'chess-spec explain e4' /dev/null").out, has("\x1b[48;5;") and has("♞"));
  CHECK_THAT(sh("NO_COLOR=1 script -qec 'chess-spec explain e4' /dev/null").out, has("[P]") and not has("\x1b"));
  CHECK_THAT(sh("script -qec 'chess-spec check --time 1 castling' /dev/null").out, has(" a second, 0:0"));
}

}  // namespace chess_spec::testing
