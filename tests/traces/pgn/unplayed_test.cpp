// Text that is not played gives a finding if it holds a move, whichever rule set it aside.

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

const std::string one_tag = "[Event \"A\"]\n\n";

}  // namespace

TEST_CASE("Moves that are not played are a finding, in any place and any notation", "[traces]") {
  struct Hideout {
    std::string text;  ///< the @ stands for the moves
    std::string finding;
  };
  const std::vector<Hideout> hideouts{
      {"1. e4 e5; @", "swallowed-moves"},
      {one_tag + "1. e4 e5; @\n1-0", "swallowed-moves"},
      {one_tag + "1. e4 e5\n%@\n*", "swallowed-moves"},
      {one_tag + "1. e4 e5 {good) @ (even} 1-0", "swallowed-moves"},
      {one_tag + "1. e4 e5 {good @ {even} 1-0", "swallowed-moves"},
      {one_tag + "1. e4 e5 {a {b} @ c} 1-0", "swallowed-moves"},
      {one_tag + "1. e4 e5 {good. @ even} 3. d4 1-0", "swallowed-moves"},
      {"[Event \"A 1. e4 e5 @\n1-0", "swallowed-moves"},
      {one_tag + "1. e4 e5 Bb9 @ } 1-0", "stray-bracket"},
      {one_tag + "1. e4 e5 (good @ even) 1-0", "prose-in-variation"},
      {one_tag + "(@) 1. e4 e5 1-0", "misplaced-variation"},
      {one_tag + "1. e4 e5 <a @> 1-0", "markup"},
      {one_tag + "1. e4 e5 1-0 @", "trailing-text"},
      {one_tag + "1. e4 e5 1-0\n@", "trailing-text"},
      {"l. e4 e5 @\n3. d4 d5 *", "text-above-tags"},
  };
  for (const auto& [text, finding] : hideouts) {
    for (const std::string moves : {"2. Nf3 Nc6", "2. N f3", "2. nf3", "2. Sf3 Sc6", "2. Кf3", "2. ♘f3", "2. g1f3",
                                    "2. Ng1-f3", "2. 7163 2836", "2. ed", "2. 0-0"}) {
      const std::string pgn = support::replaced(text, "@", moves);
      CAPTURE(pgn);
      CHECK(findings_in(pgn) == finding);
    }
  }
  CHECK_THAT(verdict_of("1. e4 e5; 2. Nf3 Nc6\n*").game.warnings.at(0).message, has("so 'Nf3' is not played"));
}

TEST_CASE("No amount of other text hides a move", "[traces]") {
  const std::string game = one_tag + "1. e4 e5\n";
  CHECK(findings_in(game + repeated("% a\n", 2 * limits::warnings) + "%2. Nf3\n*") == "swallowed-moves");
  CHECK(findings_in(game + '%' + std::string(10'000, ' ') + "2. Nf3\n*") == "swallowed-moves");
  CHECK(findings_in(game + '%' + std::string(limits::game_bytes, ' ') + "2. Nf3\n*") == "swallowed-moves");
  CHECK(findings_in(game + "*\n" + repeated("prose\n", 3 * limits::warnings) + "and then Nf3") == "trailing-text");
  CHECK(findings_in(game + repeated("% a\n", 2 * limits::warnings) + "*").empty());
}

TEST_CASE("Analysis in a sound comment or variation is no finding, and nor is prose", "[traces]") {
  for (const std::string pgn : {
           "1. e4 e5 2. Nf3 {2. Bc4 Nf6 3. d3 is quieter} Nc6 ; not 2... f6 3. Nxe5\n3. Bb5 *",
           "1. e4 e5 2. Qh5 Nc6 3. Bc4 Nf6 {and Black resigned before 4. Qxf7#} 1-0",
           "1. e4 e5 {2. Nf3 Nc6 3. Bb5} *",
           "1. e4 e5 {a) 2. Nf3 b) 2. Bc4 :)} *",
           "1. e4 e5 {the main line (2. Nf3 Nc6) is next} *",
           "1. e4 e5 ; 2. Bc4 Nf6\n2. Nf3 *",
           "1. e4 e5 ; 1... c5 2. Nf3\n*",
           "1. e4 e5 {a {b} 2. Bc4 c} 2. Nf3 *",
           "1. e4 e5 (1... c5 2. Nf3 d6) *",
           "1. e4 e5\n% the engine prefers Nf3 to all others\n*",
           "1. e4 <span class=\"d1\">e5</span> *",
           "Paris 1858, opening C41\n[Event \"A\"]\n1. e4 *",
           "1. e4 *\nPlayed at the Café de la Régence in 1858",
       }) {
    CAPTURE(pgn);
    CHECK(verdict_of(pgn).status == Status::ok);
    CHECK(findings_in(pgn).empty());
  }
}

TEST_CASE("A slip in the first line does not play the rest from the initial position", "[traces]") {
  const std::string rest = "\n2. c4 e6 3. Nc3 Bb4 1-0";
  check_digests({{"1. D4 Nf6" + rest, "malformed 0"},
                 {one_tag + "1: 5254 and 3735 2: 7163 1-0", "malformed 0"},
                 {"1. e4 e5 2. Ke3 Nf6 3. Kd4 resigns" + next_game, "illegal 2 [missing-result]; ok 1"},
                 {"1. e4 and so on 1-0" + next_game, "malformed 1; ok 1"},
                 {"1. e4 *\n\n1. NNQf3 *", "ok 1; malformed 0"}});
  for (const std::string first : {"l. d4 Nf6", "1. P-Q4 N-KB3", "D4 Nf6"})
    CHECK(findings_in(first + rest) == "text-above-tags");
}

TEST_CASE("Nothing is read from the middle of a word", "[traces]") {
  check_digests({{"position startpos moves g1f3 g8f6", "malformed 0"},
                 {"1 - g1f3", "malformed 0"},
                 {"1. Nf3 N)f6 *", "malformed 1"},
                 {"1. e4 e5 2. N}f3 *", "malformed 2"},
                 {"1. e4 e5 2. Nf}3 *", "malformed 2"},
                 {one_tag + "1 - g1f3 *", "malformed 0"}});
  check_read_as("1. e4 e5 2. bc4 nf6 3. bb3 *", "e4 e5 Bc4 Nf6 Bb3", "[piece-letter]");
  check_read_as("1. b2b3 *", "b3", "[long-algebraic]");
}

TEST_CASE("Moves in digits go on after markup, as others do", "[traces]") {
  for (const std::string markup : {"\n> ", "<br>"})
    check_read_as((one_tag + "1. 5254").append(markup) + "5755 2. 7163 1-0", "e4 e5 Nf3", "[markup] [numeric-move]");
}

TEST_CASE("A lone D is a diagram, unless it could be a queen too", "[traces]") {
  CHECK(movetext_written("1. e4 e5 2. Nf3 D Nc6 3. Bb5 += D *") == "1. e4 e5 2. Nf3 $201 2... Nc6 3. Bb5 $14 $201 *");
  check_read_as("1. e4 e5 2. Sf3 D Sc6 3. De2 *", "e4 e5 Nf3 Nc6 Qe2", "[evaluation-sign] [language]");
  CHECK(movetext_written("1. e4 e5 2. d4 D h4 *") == "1. e4 e5 2. d4 Qh4 *");
  const Verdict both = verdict_of("1. e4 e5 2. d4 D f6 *");
  CHECK(both.status == Status::malformed);
  CHECK_THAT(both.error.value().message, has("could be Qf6 or a diagram sign and f6"));
}

TEST_CASE("A pairing may have its result in the tag alone", "[traces]") {
  CHECK(digest("[Result \"1-0\"]\n\n*") == "ok 0 [result-contradicts-tag]");
  CHECK(findings_in("[Result \"1-0\"]\n\n*").empty());
  CHECK(findings_in("[Result \"1-0\"]\n\n0-1") == "result-contradicts-tag");
  CHECK(findings_in("[Result \"1-0\"]\n\n1. e4 *") == "result-contradicts-tag");
}

}  // namespace chess_spec::testing
