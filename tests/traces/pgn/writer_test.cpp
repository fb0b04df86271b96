// Games are written in the standard's export format.

#include <string>
#include <string_view>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/replay/verdict_writer.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("Tags are written as the roster, and then in ASCII order", "[traces]") {
  CHECK(to_pgn(verdict_of(
            "[b \"1\"][White \"a \\\"b\\\" \\\\\"][FEN \"4k3/8/8/8/8/8/P7/4K3 b - -\"][ECO \"?\"] Kd7 0-1")) ==
        R"([Event "?"]
[Site "?"]
[Date "????.??.??"]
[Round "?"]
[White "a \"b\" \\"]
[Black "?"]
[Result "0-1"]
[ECO "?"]
[FEN "4k3/8/8/8/8/8/P7/4K3 b - - 0 1"]
[SetUp "1"]
[b "1"]

1... Kd7 0-1

)");
}

TEST_CASE("Movetext is made canonical, and nothing of it is lost", "[traces]") {
  CHECK(movetext_written("e2e4!? e5 ♘g1f3 {a\n  b} += Nc6 (d6 (f6 ; c\n)) Bb5 *") ==
        "1. e4 $5 1... e5 2. Nf3 $14 {a b} 2... Nc6 (2... d6 (2... f6 {c})) 3. Bb5 *");
  CHECK(movetext_written("e4 (e5 {no} e6 (d5)) e5 (Z0 d4) *") == "1. e4 {e5 no e6 ( d5 )} 1... e5 (1... -- 2. d4) *");
  CHECK(movetext_written("e4 (d4 ; a } b\n) *") == "1. e4 (1. d4 {a ) b}) *");
  CHECK(movetext_written("e4 {a {b} c} e5 *") == "1. e4 {a (b) c} 1... e5 *");
  CHECK(movetext_written("f3 e5 g4 Qh4 1-0") == "1. f3 e5 2. g4 Qh4# {The result was given as 1-0} 0-1");
  CHECK(movetext_written("f3 e5 g4 Qh4 *") == "1. f3 e5 2. g4 Qh4# 0-1");
}

TEST_CASE("A NAG stays with its move, and text that cannot be played stays as a comment", "[traces]") {
  CHECK(movetext_written("e4 ($142 {a} d4 {b} $1) e5 *") == "1. e4 ({a} 1. d4 $142 $1 {b}) 1... e5 *");
  CHECK(movetext_written("[Event \"a\"] $1 e4 ($2 e9) (d4) $3 *") == "{$1} 1. e4 $3 {$2} {e9} (1. d4) *");
  CHECK(movetext_written("e4 (better, was 1. d4 1-0) good!} *") == "1. e4 {better, was 1. d4 1-0} {good!} *");
}

TEST_CASE("No control character is written raw", "[traces]") {
  using namespace std::string_literals;
  // The escapes spell a right-to-left override and mark.
  const std::string pgn = "[White \"a\0b\tc\xe2\x80"s + "\xae\xe2\x80\x8f\"] e4 {d\x1b} *";
  CHECK_THAT(to_pgn(verdict_of(pgn)), has(R"([White "a\\x00b c\\xe2\\x80\\xae\\xe2\\x80\\x8f"])"));
  CHECK(movetext_written(pgn) == R"(1. e4 {d\x1b} *)");
}

TEST_CASE("Lines hold at most 79 characters, and none starts like an escape or a tag", "[traces]") {
  for (const std::string& line : support::lines_of(movetext_written("e4 {" + repeated("some % of [Event \"x\"] ", 40) +
                                                                    "} " + repeated("Nf6 Nf3 Ng8 Ng1 ", 20) + "*"))) {
    CHECK(line.size() <= 79);
    CHECK(line.find_first_of("%[") != 0);
  }
}

TEST_CASE("What is written keeps to the standard's line and names, and keeps a penalty", "[traces]") {
  for (const std::string word : {"1.e4 ", "% ", "[a ", "*  1.e4 "}) {
    const std::string written = to_pgn(verdict_of("1. e4 {" + repeated(word, 40) + "} *"));
    for (const std::string& line : support::lines_of(written)) CHECK((line.size() <= 79 and not line.starts_with('%')));
    CHECK(to_pgn(verdict_of(written)) == written);
  }
  CHECK_THAT(to_pgn(verdict_of("[Time-Left \"9\"][Time_Left \"8\"] *")), has("[Time_Left \"8\"]\n[Time_Left_1 \"9\"]"));
  CHECK_THAT(to_pgn(verdict_of("[Result \"1/2-0\"] 1. e4 1/2-0")),
             has("1. e4 {The result was given as 1/2-0 (penalty)} *"));
}

}  // namespace chess_spec::testing
