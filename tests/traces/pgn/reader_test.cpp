// The reader takes the standard, warns of what is near it, and refuses the rest one game at a time.

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "catch.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

const std::string promoting = "[FEN \"1n6/P7/8/8/8/7k/8/K7 w - - 0 1\"]\n";
const std::string castling_ready = "e4 e5 Nf3 Nf6 Bc4 Bc5 ";

}  // namespace

TEST_CASE("The standard's import format is read without a warning", "[traces]") {
  check_digests({{"", ""},
                 {"% only this\n{and this}", ""},
                 {"1.e4 1...e5 2 Nf3 2. ... Nc6*", "ok 4"},
                 {"e4 e5 1-0 d4 0-1", "ok 2; ok 1"},
                 {"[ White\n\"a\" ][Event\"b\"]1.e4*", "ok 1"},
                 {"1. e4! $1 e5?! ; a { b\n2. Nf3 {c ; d\n[Event \"e\"]\n} Nc6 *", "ok 4"},
                 {"1. e4\n%skipped Ke9\ne5 *", "ok 2"},
                 {"1. e4 (1. d4 d5 (1... Nf6 2. c4) 2. c4) (1. c4) e5 *", "ok 2"},
                 {"[Event \"a\"]\n\n[Site \"b\"]\n\n1. e4 *", "ok 1"},
                 {"[Variant \"From Position\"]\n" + promoting + "1. a8=Q *", "ok 1"},
                 {"\"1. e4 e5 2. Nf3\"\n\"1. d4\"", "ok 3; ok 1"},
                 {"{before}\n[Event \"a\"]\n{between}\n[Site \"b\"]\n1. e4 * {after}", "ok 1"},
                 {"\ufeff1. e4 *\n\ufeff[Event \"joined\"]\n1. d4 *\x1a", "ok 1; ok 1"},
                 {"1. f3 e5 2. g4 Qh4#0-1", "ok 4"}});
}

TEST_CASE("A form with one clear meaning is read with a warning", "[traces]") {
  for (const char* form : {"0-0", "o-o", "OO"}) check_digests({{castling_ready + form + " *", "ok 7 [castling-form]"}});
  for (const char* form : {"e1g1", "Ke1-g1"}) check_digests({{castling_ready + form + " *", "ok 7 [long-algebraic]"}});
  for (const char* form : {"a8Q", "a8=q", "a8(Q)", "a8/Q", "axb8R"})
    check_digests({{promoting + form + " *", "ok 1 [promotion-form]"}});
  for (const char* form : {"exd6 e.p.", "exd6e.p.", "exd6ep"})
    check_digests({{std::string{"e4 a6 e5 d5 "} + form + " *", "ok 5 [en-passant-mark]"}});
  for (const char* form : {"ed5", "e:d5", "e×d5"})
    check_digests({{std::string{"e4 d5 "} + form + " *", "ok 3 [capture-sign]"}});
  check_digests({{"1. Ngf3 *", "ok 1 [disambiguation]"},
                 {"1. Nxf3 e5+ *", "ok 2 [capture-sign] [check-sign]"},
                 {"1. f3 e5 2. g4 Qh4 0-1", "ok 4 [check-sign]"},
                 {"1. e2-e4 E7E5 2. Ng1-f3 b8c6 *", "ok 4 [long-algebraic]"},
                 {"1. ♙e4 e5 2. ♘f3 ♞c6 *", "ok 4 [figurine]"},
                 {"1. e4 e5 2. nf3 nc6 3. bb5 a6 4. bxc6 bxc6 *", "ok 8 [piece-letter]"},
                 {"1. e4 += e5= 2. Nf3+/- Nc6 ∞ 3. Bb5 N *", "ok 5 [evaluation-sign]"},
                 {"1.\u00a0e4 1…e5 ½–½", "ok 2 [typography]"},
                 {castling_ready + "O–O *", "ok 7 [typography]"},
                 {"[Event “a”]\n1. e4 *", "ok 1 [typography]"},
                 {"1. e4 (=) 1/2", "ok 1 [draw-offer] [result-form]"}});
}

TEST_CASE("Untidy surroundings are read with a warning", "[traces]") {
  check_digests({{"Round 3\n1. Board one\n[see below]\n\n[Event \"a\"]\n1. e4 *", "ok 1 [text-above-tags]"},
                 {"1. e4 for beginners\n[Event \"a\"]\n1. d4 *", "ok 1 [text-above-tags]"},
                 {"My game\n\ne4 e5 Nf3 *", "ok 3 [text-above-tags]"},
                 {"1. e4 *\nSent from my phone", "ok 1 [trailing-text]"},
                 {"[Event \"the \"big\" one\"]\n*", "ok 0 [tag-quotes]"},
                 {"[Site \"C:\\games\\\"]\n*", "ok 0 [tag-quotes]"},
                 {"[Event \"a\"]\n[ECO \"A\"]\n[ECO \"B\"]\n*", "ok 0 [repeated-tag]"},
                 {"1. e4" + next_game, "ok 1 [missing-result]; ok 1"},
                 {"[Event \"a\"]\n[Site \"b\"]" + next_game, "ok 0 [missing-result]; ok 1"},
                 {"[Result \"0-1\"]\n1. e4 1-0", "ok 1 [result-contradicts-tag]"},
                 {"1. f3 e5 2. g4 Qh4# 1/2-1/2", "ok 4 [result-contradicts-board]"},
                 {repeated("Nf3 Nf6 Ng1 Ng8 ", 4) + "e4 *", "ok 17 [play-after-draw]"},
                 {"1. e4 (1. e5 e6 (1... d5)) e5 *", "ok 2 [illegal-in-variation]"},
                 {"1. e4 e5 (1... -- 2. d4) *", "ok 2 [null-in-variation]"},
                 {"[FEN \"4k3/8/8/8/8/8/P7/4K3 w - -\"]\n1. a4 *", "ok 1 [short-fen]"},
                 {"[SetUp \"1\"]\n1. e4 *", "ok 1 [missing-fen]"}});
}

TEST_CASE("A bad game is refused with its cause and place, and costs no other", "[traces]") {
  const std::vector<std::array<std::string, 4>> cases{
      {"1. e4 e5\n2. Ke3 *", "illegal 2", "2:4", "cannot reach e3"},
      {"1. e4 -- *", "illegal 1", "1:7", "may not pass"},
      {"[Variant \"Atomic\"]\n1. e4 *", "unsupported 0", "1:1", "'Atomic'"},
      {"[FEN \"8/8 w - - 0 1\"]\n*", "malformed 0", "1:1", "2 ranks"},
      {"1. e4 {é} e5 2.Mf3 *", "malformed 2", "1:16", "letter M of another language"},
      {"1. e4 {\xbd} e5 2. Lb6 *", "malformed 2", "1:17", "--piece-letters"},
      {"[Event \"a\"]\n[Variant \"Chess\"]\n[variant \"Atomic\"]\n*", "malformed 0 [tag-case]", "3:1",
       "'Chess' and 'Atomic'"},
      {"1. e4 {open e5 *", "malformed 1", "1:7", "never closed"},
      {"1. e4 (1. d4 *", "malformed 1 [result-in-variation]", "1:7", "never closed"},
      {"1. e4 ] *", "malformed 1", "1:7", "closes no tag"},
      {"1. e4 $256 *", "malformed 1", "1:7", "0 to 255"},
      {"[Event \"a\"]\n[Site \"" + std::string(5000, 'b') + "\n[Date \"d\"]\n\n1. e4 *", "malformed 0", "2:1",
       "not of the form"}};
  for (const auto& [pgn, status, place, cause] : cases) {
    CAPTURE(pgn);
    CHECK(digest(pgn + next_game + "[Event \"Last\"]\n1. c4 {closed} *") == status + "; ok 1; ok 1");
    const ReplayError error = verdict_of(pgn).error.value();
    CHECK(std::to_string(error.place.line) + ':' + std::to_string(error.place.column) == place);
    CHECK_THAT(error.message, has(cause));
  }
  CHECK(digest("1. e4 {open *\n\n1. d4 *") == "malformed 1; ok 1");
}

TEST_CASE("A file that is not PGN gets one verdict", "[traces]") {
  for (const std::string& text :
       {std::string{"Dear all,\n* a point\n1. Install it\n"}, std::string{"{\"a\": [1, 2]}\n{\"b\": 3}\n"},
        std::string{"\177ELF\2\1\1\0\0\0\n*\n{\n1. e4\n", 21}, std::string{"<html>\n<p>e4</p>\n"}}) {
    CHECK_THAT(verdict_of(text).error.value().message, has("not a PGN file"));
  }
}

TEST_CASE("Binary data hides no game, and makes none up", "[traces]") {
  const std::string binary{"\1\0\2\n[x\"\3\n[Q \"\4\n", 15};
  CHECK_THAT(verdict_of(binary).error.value().message, has("not a PGN file"));
  CHECK(digest(binary + "[White \"a\"]\n1. e4 *") == "ok 1 [text-above-tags]");
}

}  // namespace chess_spec::testing
