// Input outside the standard: what has one meaning is read as that, and nothing is misread in silence.

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "helpers.hpp"
#include "traces/pgn/digests.hpp"

namespace chess_spec::testing {

namespace {

std::string from_fen(const std::string& fen) { return "[FEN \"" + fen + "\"]\n"; }
std::string with_result(const std::string& result) { return "[Result \"" + result + "\"]\n"; }

/// In canonical SAN.
std::string moves_read(const Verdict& verdict) {
  std::string moves;
  for (const Element& element : verdict.game.movetext) moves += moves.empty() ? element.text : ' ' + element.text;
  return moves;
}

}  // namespace

TEST_CASE("A break in the move numbers is reported once", "[traces]") {
  for (const char* pgn :
       {"1. e4 e5 3. Nf3 Nc6 4. Bb5 a6 5. Ba4 *", "1. e4 e5 1. Nf3 Nc6 2. Bb5 *", "1. e4 e5 22. Nf3 Nc6 3. Bb5 *",
        "1. e4 2. e5 Nf3 3. Nc6 *", "1. e4 e5 2... Nf3 Nc6 3... Bb5 *", "5. e4 e5 6. Nf3 *",
        "1. e4 e5 (2... c5 3. Nf3) 2. Nf3 *"}) {
    CAPTURE(pgn);
    const auto warnings = verdict_of(pgn).game.warnings;
    REQUIRE(warnings.size() == 1);
    CHECK(warnings[0].code == "move-number");
  }
  CHECK(verdict_of("1. e4 e5 3. Nf3 Nc6 5. Bb5 *").game.warnings.at(1).message ==
        "'Bb5' has the number 5. where 4. is due");
  const std::string late = from_fen("4k3/8/8/8/8/8/4P3/4K3 b - - 0 40");
  check_digests({{"1 e4 1. e5 2. Nf3 2. ... Nc6 3. 1-0", "ok 4"},
                 {late + "1... Kd7 2. e4 (2. e3) Kd6 *", "ok 3"},
                 {late + "40... Kd7 42. e4 *", "ok 2 [move-number]"}});
}

TEST_CASE("A damaged tag costs its game nothing", "[traces]") {
  for (const std::string site : {"[Site \"B]", "[Site B\"]", "[Site B]", "[Site \"B\"", "[Site \"B", "Site \"B\"]",
                                 "[Site \"B\r\"]", "[Site \"\nB\"]"}) {
    CAPTURE(site);
    const std::string pgn = "[Event \"A\"]\n" + site + "\n[White \"C\"]\n\n1. e4 *";
    CHECK(digest(pgn + next_game) == "ok 1 [damaged-tag]; ok 1");
    CHECK(verdict_of(pgn).game.tag("Site")->value == "B");
    CHECK(verdict_of(pgn).game.tag("White")->value == "C");
  }
  const std::string ending = "\"4k3/8/8/8/8/8/4P3/4K3 w - - 0 1\"]\n1. Kd1 *";
  check_digests({{"[Event \"A] [FEN " + ending, "ok 1 [damaged-tag]"},
                 {"[Event \"A\" 1. e4 *", "ok 1 [damaged-tag]"},
                 {"[Event \"A\"]\n[ECO B20]\n[\"B\"]\n1. e4 *", "ok 1 [damaged-tag]"},
                 {"[Event \"A\"]]\n[[Site \"B\"]\n1. e4 *", "ok 1 [stray-bracket] [text-among-tags]"},
                 {"[Event \"A\"]\nround two\n[FEN " + ending, "ok 1 [text-among-tags]"},
                 {"[Event \"A\"]\n[Event \"A\"]\n[Site \"B\"]\n1. e4 *", "ok 1 [repeated-tag]"},
                 {"[Event \"A\"] round two\n\n1. e4 *", "ok 1 [text-among-tags]"},
                 {"[FEN \"4k3/8/8/8/8/8/4P3/4K3\u00a0w – – 0 1\"] Kd1 *", "ok 1 [typography]"},
                 {"[fen " + ending, "ok 1 [tag-case]"},
                 {"[VARIANT \"Atomic\"]\n1. e4 *", "unsupported 0 [tag-case]"},
                 {"[Variant Atomic]\n1. e4 *", "unsupported 0 [damaged-tag]"}});
}

TEST_CASE("A game ends once, also by forfeit or without a marker", "[traces]") {
  const std::string ready = "1. Nf3 Nf6 2. g3 g6 3. Bg2 Bg7 ";
  check_digests({{"1. e4 1-0 {so} 1-0\n\n1-0" + next_game, "ok 1 [repeated-result]; ok 1"},
                 {"1. e4 1-0 White wins" + next_game, "ok 1 [trailing-text]; ok 1"},
                 {"1. e4 1 - 0", "ok 1 [result-form]"},
                 {with_result("½-½") + "1. e4 1/2-1/2", "ok 1 [result-form]"},
                 {with_result("+:-") + "+:-" + next_game, "ok 0 [forfeit]; ok 1"},
                 {with_result("0-1") + "-:+\nRound 2" + next_game, "ok 0 [forfeit]; ok 1 [text-above-tags]"},
                 {with_result("+/-") + "1. e4 +/- e5 +/-", "ok 2 [evaluation-sign] [forfeit]"},
                 {with_result("1-0") + "1. e4 +/-", "ok 1 [evaluation-sign] [missing-result]"},
                 {with_result("0-0") + ready + "0-0 {both left}" + next_game, "ok 6 [forfeit]; ok 1"},
                 {with_result("0-0") + ready + "4. 0-0 {a} 0-0 5. d3 0-0", "ok 9 [castling-form] [forfeit]"},
                 {with_result("*") + ready + "4. 0-0", "ok 7 [castling-form] [missing-result]"},
                 {"1. e4 e5\n1. d4\n1.c4 *", "ok 2 [missing-result]; ok 1 [missing-result]; ok 1"},
                 {"1. e4\n1. e5\n2. Nf3 (2. d4)\n2... Nc6 *", "ok 4"},
                 {"[Event \"A\"]\n1. e4 e5\n1. Nf3 *", "ok 3 [move-number]"},
                 {"[Event \"A\"]\n1. e4 e5\n\n1. d4 *", "ok 2 [missing-result]; ok 1"},
                 {"1. e4 (1. d4 *\n1. c4 *", "malformed 1 [result-in-variation]; ok 1"}});
}

TEST_CASE("A flaw in a comment or a variation leaves the main line its verdict", "[traces]") {
  const std::vector<std::pair<std::string, std::string>> flaws{
      {"(1. d4 1-0)", "result-in-variation"},
      {"(1. d4 *)", "result-in-variation"},
      {"(better was 1. d4)", "prose-in-variation"},
      {"(1. d4 \"best\" [sic] $ (or not))", "prose-in-variation"},
      {"((1. d4))", "misplaced-variation"},
      {"(1. d4))", "stray-bracket"},
      {"}", "stray-bracket"},
      {"{a} better is d4}", "stray-bracket"},
      {"{a {b} c; d {e {f}} d4}", "nested-comment"},
      {",", "punctuation"},
      {std::string(9, '\0'), "control-character"},
      {"\x1b[1;32m{a}\x1b[0m", "control-character"},
      {"{good) 1... c5 2. d4 {sharp}", "swallowed-moves"},
      {"{good c5 d4 {sharp}", "swallowed-moves"}};
  for (const auto& [flaw, code] : flaws)
    check_digests({{replaced("1. e4\n@ e5 {fine} *" + next_game, "@", flaw), "ok 2 [" + code + "]; ok 1"}});
  check_digests({{"1.e4,e5. 2.Nf3!, Nc6 1-0.", "ok 4 [punctuation]"}, {"1. e4 {a { b} e5 {c} 2. Nf3 ; }\n*", "ok 3"}});
}

TEST_CASE("Another language's piece letters are read if they have one legal meaning", "[traces]") {
  for (const char* pgn :
       {"e4 e5 Sf3 Sc6 Lb5 Df6 Ke2 Tb8 *", "e4 e5 Cf3 Cc6 Fb5 Df6 Re2 Tb8 *", "e4 e5 Cf3 Cc6 Ab5 Df6 Re2 Tb8 *",
        "e4 e5 Pf3 Pc6 Lb5 Df6 Ke2 Tb8 *", "e4 e5 Jf3 Jc6 Sb5 Df6 Ke2 Vb8 *", "e4 e5 Rf3 Rc6 Ob5 Lf6 Ke2 Vb8 *",
        "e4 e5 Кf3 Кc6 Сb5 Фf6 Крe2 Лb8 *"}) {
    CHECK(digest(pgn) == "ok 8 [language]");
    CHECK(moves_read(verdict_of(pgn)) == "e4 e5 Nf3 Nc6 Bb5 Qf6 Ke2 Rb8");
  }
  const std::string promotion = from_fen("8/P7/8/7k/8/8/8/4K3 w - - 0 1");
  CHECK(moves_read(verdict_of(promotion + "a8=D *")) == "a8=Q");
  CHECK(moves_read(verdict_of("e4 e5 Pf3 *")) == "e4 e5 Nf3");
  CHECK(moves_read(verdict_of("Pe4 Pe5 Pf3 *")) == "e4 e5 f3");
  CHECK(moves_read(verdict_of("Pe4 e5 C2C4 *")) == "e4 e5 c4");
  check_digests({{"e4 (Sf3) e5 *", "ok 2 [language]"}, {"Nf3 (Sf3) e5 *", "ok 2 [prose-in-variation]"}});

  const Verdict both = verdict_of(promotion + "a8=S *");
  CHECK(both.status == Status::malformed);
  CHECK_THAT(both.error.value().message, has("a8=N in German") and has("a8=B in Czech") and has("--piece-letters"));
  CHECK(moves_read(replay(fide, read_pgn(promotion + "a8=S *").at(0), {}, PieceLetters{"KDVSJ"})) == "a8=B");
  CHECK(replay(fide, read_pgn("Nf3 *").at(0), {}, PieceLetters{"RDTFC"}).game.warnings.at(0).code == "language");
  for (const char* letters : {"", "KDTL", "KDTLSP", "KDTLL", "kdtls", "KDTL5", "K,D,T,L,"})
    CHECK_THROWS_WITH(PieceLetters{letters}, has("five different capitals"));
}

TEST_CASE("Castling rights that a board cannot have are dropped, unless they are Chess960's", "[traces]") {
  const Verdict stale = verdict_of(from_fen("r3k3/8/8/8/8/8/8/R2K3R w KQkq - 0 1") + '*');
  CHECK(to_fen(stale.start.value()) == "r3k3/8/8/8/8/8/8/R2K3R w q - 0 1");
  check_digests({{from_fen("r4rk1/8/8/8/8/8/8/R4RK1 w KQkq - 0 1") + '*', "ok 0 [castling-rights]"},
                 {from_fen("1r2k1r1/8/8/8/8/8/8/1R2K1R1 w KQkq - 0 1") + '*', "unsupported 0"}});
}

TEST_CASE("A king that takes its own rook in coordinates castles", "[traces]") {
  const std::string home = from_fen("r3k2r/8/8/8/8/8/8/R3K2R w KQkq - 0 1");
  CHECK(moves_read(verdict_of(home + "e1a1 Ke8xh8 *")) == "O-O-O O-O");
  check_digests({{home + "e1h1 *", "ok 1 [castling-form]"}, {home + "Kh1 *", "illegal 0"}, {"e1h1 *", "illegal 0"}});
}

}  // namespace chess_spec::testing
