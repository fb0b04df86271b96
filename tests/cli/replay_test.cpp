#include "helpers.hpp"

namespace chess_spec::testing {

namespace {

/// Some 700 KB, so that a compressed file has several blocks.
std::string many_games() {
  std::string text;
  for (int i = 0; i < 600; ++i) {
    text += "[Event \"" + std::to_string(i) + "\"]\n\n1. e4 {";
    for (int j = 0; j < 150; ++j) text += std::to_string((i * 7919 + j) * (j + 31) % 9'999'991) + ' ';
    text += i % 50 == 7 ? "} e4 *\n\n" : "} " + repeated("Nf6 Nf3 Ng8 Ng1 ", static_cast<std::size_t>(i % 3)) + "*\n\n";
  }
  return text;
}

}  // namespace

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

TEST_CASE("Compressed files, archives and folders are read, and a cut is reported after the games before it", "[cli]") {
  const Shell sh;
  sh.write("games.pgn", many_games());
  const std::string summary = sh("chess-spec replay games.pgn", 1).err;
  REQUIRE(summary.starts_with("600 games"));
  for (const std::string pack : {"gzip -c", "bzip2 -1 -c", "xz -0 -c", "zstd -c", "zip -q -"}) {
    CAPTURE(pack);
    CHECK(sh(pack + " games.pgn | tee packed | chess-spec replay -", 1).err == summary);
    const Ran cut = sh("head -c $(($(wc -c <packed) * 2 / 3)) packed >cut; chess-spec replay cut", 1);
    CHECK_THAT(cut.out, has("ok: game 200 "));
    CHECK_THAT(lines_of(cut.out).back(), has("truncated"));
    CHECK_THAT(sh("head -c 40 packed | chess-spec replay -", 1).out, has("truncated"));
  }
  sh.write("d/b/one.PGN", "1. e4 *");
  sh.write("d/notes.txt", "Not chess");
  CHECK(sh("(cd d; zip -qr a.zip .; ln -s .. b/up); chess-spec replay d").out ==
        "d/a.zip/b/one.PGN:1: ok: game 1: 1 ply\nd/b/one.PGN:1: ok: game 1: 1 ply\n");
  CHECK_THAT(sh("zip -q - d/notes.txt | chess-spec replay -", 1).out, has("holds no PGN file"));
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

TEST_CASE("A target is replaced only when complete, and never when it is an input", "[cli]") {
  const Shell sh;
  sh.write("in/games.pgn", many_games());
  sh.write("old.pgn", "old");
  for (const char* command : {"chess-spec replay --write in/games.pgn in",
                              "ln -s in/games.pgn link; chess-spec replay --html link in/games.pgn",
                              "chess-spec replay --write in/games.pgn - <in/games.pgn"}) {
    CHECK_THAT(sh(command, 2).err, has("also an input"));
  }
  CHECK(sh.read("in/games.pgn") == many_games());
  sh("chess-spec replay --write old.pgn in missing", 2);
  CHECK_THAT(sh("ulimit -f 64; chess-spec replay --quiet --write old.pgn in", 2).err, has("cannot write old.pgn"));
  CHECK(sh.read("old.pgn") == "old");
  CHECK_THAT(sh("ls -A").out, not has("part"));
  for (const char* command : {"chess-spec replay --write /dev/full in", "chess-spec errata >/dev/full"}) {
    const Ran full = sh(command, 2);
    CHECK_THAT(full.err, has("No space left"));
  }
  const Ran closed = sh("chess-spec replay --write - in 2> >(grep chess-spec: >&2) | head -c 6");
  CHECK(closed.out + closed.err == "[Event");
}

TEST_CASE("Ctrl-C prints the summary so far, even while the input is silent", "[cli]") {
  const Shell sh;
  const Ran ran = sh(R"(mkfifo in out; chess-spec replay --jobs 1 --write kept.pgn in >out & exec 4<out 3>in
                        printf '[Event "a"]\n1. e4 *\n%.0s' {1..400} >&3; read -r <&4; kill -INT $!; cat <&4 >/dev/null; wait $!)",
                     130);
  CHECK_THAT(ran.err, has("Interrupted after "));
  CHECK_THAT(sh("ls -A").out, not has("kept") and not has("part"));
}

TEST_CASE("A terminal gets colour and a progress bar, and never a file's control characters", "[cli]") {
  const Shell sh;
  sh.write("a\x1b]0;\xff.pgn", "[White \"\x1b]0;x\a\"]\n1. e4 {\x1b]0;y\a} *\n1. e4 \x1b]0;z *");
  for (const std::string options : {"--verbose", "--format json", "--write -"}) {
    CHECK_THAT(sh("script -qec 'chess-spec replay " + options + " a*.pgn' /dev/null", 1).out,
               has("]0;x") and not has("\x1b]") and not has("\xff"));
  }
  CHECK_THAT(sh("script -qec 'chess-spec explain e4' /dev/null").out, has("\x1b[48;5;") and has("♞"));
  CHECK_THAT(sh("NO_COLOR=1 script -qec 'chess-spec explain e4' /dev/null").out, has("[P]") and not has("\x1b"));
  CHECK_THAT(sh("script -qec 'chess-spec check --time 1 castling' /dev/null").out, has(" a second, 0:0"));
}

}  // namespace chess_spec::testing
