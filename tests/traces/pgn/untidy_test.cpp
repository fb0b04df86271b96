// Input outside the standard: what has one meaning is read as that, and nothing is misread in silence.

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

std::string with_result(const std::string& result) { return "[Result \"" + result + "\"]\n"; }

}  // namespace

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
      {"{a {b} c; d {e {f}} g}", "nested-comment"},
      {",", "punctuation"},
      {std::string(9, '\0'), "control-character"},
      {"\x1b[1;32m{a}\x1b[0m", "control-character"},
      {"{good) 1... c5 2. d4 {sharp}", "swallowed-moves"},
      {"{good c5 d4 {sharp}", "swallowed-moves"}};
  for (const auto& [flaw, code] : flaws)
    check_digests({{support::replaced("1. e4\n@ e5 {fine} *" + next_game, "@", flaw), "ok 2 [" + code + "]; ok 1"}});
  check_digests({{"1.e4,e5. 2.Nf3!, Nc6 1-0.", "ok 4 [punctuation]"}, {"1. e4 {a { b} e5 {c} 2. Nf3 ; }\n*", "ok 3"}});
}

}  // namespace chess_spec::testing
