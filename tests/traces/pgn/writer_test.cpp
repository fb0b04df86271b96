#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

namespace {

std::string movetext_written(std::string_view pgn) {
  const std::string written = to_pgn(verdict_of(pgn));
  CHECK(to_pgn(verdict_of(written)) == written);
  return std::string{support::trimmed(written.substr(written.find("\n\n")))};
}

}  // namespace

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
  CHECK(movetext_written("e4 (d4 ; a } b\n) *") == "1. e4 (1. d4 ; a } b\n) *");
  CHECK(movetext_written("f3 e5 g4 Qh4 1-0") == "1. f3 e5 2. g4 Qh4# {The result was given as 1-0} 0-1");
  CHECK(movetext_written("f3 e5 g4 Qh4 *") == "1. f3 e5 2. g4 Qh4# 0-1");
}

TEST_CASE("A NAG stays with its move, and text that cannot be played stays as a comment", "[traces]") {
  CHECK(movetext_written("e4 ($142 {a} d4 {b} $1) e5 *") == "1. e4 ({a} 1. d4 $142 $1 {b}) 1... e5 *");
  CHECK(movetext_written("[Event \"a\"] $1 e4 ($2 e9) (d4) $3 *") == "{$1} 1. e4 $3 {$2} {e9} (1. d4) *");
  CHECK(movetext_written("e4 (better, was 1. d4 1-0) good!} *") == "1. e4 {better, was 1. d4 1-0} {good!} *");
}

TEST_CASE("The written result is what happened", "[traces]") {
  CHECK(movetext_written("[Result \"½–½\"] e4") == "1. e4 1/2-1/2");
  CHECK(movetext_written("[Result \"+:-\"] +:-") == "{The result was given as +:- (forfeit)} 1-0");
  CHECK(movetext_written("[Result \"0-1\"] -:+") == "{The result was given as -:+ (forfeit)} 0-1");
  CHECK(movetext_written("[Result \"0-0\"] 0-0") == "{The result was given as 0-0 (forfeit)} *");
  CHECK(movetext_written("[Result \"adjourned\"] e4 *") == "1. e4 {The result was given as adjourned} *");
  CHECK(movetext_written("[Result \"0-1\"] e4 1-0") == "1. e4 {The result was given as 1-0} 0-1");
  const std::string fivefold = repeated("Nf3 Nf6 Ng1 Ng8 ", 4) + "f3 e5 g4 Qh4# ";
  const std::string long_game = "[FEN \"7k/8/6K1/8/8/8/8/R7 b - - 149 90\"] Kg8 Ra8# ";
  for (const std::string& played_on : {fivefold, long_game}) {
    CHECK(movetext_written(played_on + "1/2-1/2").ends_with("1/2-1/2"));
    CHECK(movetext_written(played_on + '*').ends_with("1/2-1/2"));
    CHECK(verdict_of(played_on + "1/2-1/2").game.warnings.size() == 1);
  }
  CHECK(movetext_written(long_game + "1-0") == "90... Kg8 91. Ra8# 1-0");
}

TEST_CASE("No control character is written raw", "[traces]") {
  using namespace std::string_literals;
  // The escapes spell a right-to-left override and mark.
  const std::string pgn = "[White \"a\0b\tc\xe2\x80"s + "\xae\xe2\x80\x8f\"] e4 {d\x1b} *";
  CHECK_THAT(to_pgn(verdict_of(pgn)), has(R"([White "a\\x00b c\\xe2\\x80\\xae\\xe2\\x80\\x8f"])"));
  CHECK(movetext_written(pgn) == R"(1. e4 {d\x1b} *)");
}

TEST_CASE("Lines hold at most 79 characters, and none starts like an escape or a tag", "[traces]") {
  for (const std::string& line : lines_of(movetext_written("e4 {" + repeated("some % of [Event \"x\"] ", 40) + "} " +
                                                           repeated("Nf6 Nf3 Ng8 Ng1 ", 20) + "*"))) {
    CHECK(line.size() <= 79);
    CHECK(line.find_first_of("%[") != 0);
  }
}

TEST_CASE("The VDM form is what the published Runner reads", "[traces]") {
  const std::string written =
      to_vdm_movetext(fide, verdict_of("f4 e5 {a} fxe5 (e3) f6 exf6 Kf7 fxg7 Kxg7 e3 Kf7 Be2 a6 Nh3 a5 0-0+ *"));
  CHECK(written == "\"1. f4 e5 2. fxe5 f6 3. exf6 Kf7 4. fxg7 Kxg7 5. e3 Kf7 6. Be2 a6 7. Nh3 a5 8. O-O\"\n");
  CHECK(verdict_of(written, original).plies == 15);
  CHECK_THROWS_WITH(to_vdm_movetext(fide, verdict_of("[FEN \"4k3/8/8/8/8/8/P7/4K3 w - - 0 1\"] a4 *")),
                    has("set-up position"));
}

TEST_CASE("What is written keeps to the standard's line and names, and keeps a penalty", "[traces]") {
  for (const std::string word : {"1.e4 ", "% ", "[a ", "*  1.e4 "}) {
    const std::string written = to_pgn(verdict_of("1. e4 {" + repeated(word, 40) + "} *"));
    for (const std::string& line : lines_of(written)) CHECK((line.size() <= 79 and not line.starts_with('%')));
    CHECK(to_pgn(verdict_of(written)) == written);
  }
  CHECK_THAT(to_pgn(verdict_of("[Time-Left \"9\"][Time_Left \"8\"] *")), has("[Time_Left \"8\"]\n[Time_Left_1 \"9\"]"));
  CHECK_THAT(to_pgn(verdict_of("[Result \"1/2-0\"] 1. e4 1/2-0")),
             has("1. e4 {The result was given as 1/2-0 (penalty)} *"));
}

TEST_CASE("EPD and rights as files are read as FEN, and so is any FEN that is written", "[traces]") {
  const std::string start = "r3k2r/8/8/8/8/8/8/R3K2R w ";
  const std::vector<std::pair<std::string, std::string>> cases{{"KQkq - 3 4;", "KQkq - 3 4"},
                                                               {"KQkq -;", "KQkq - 0 1"},
                                                               {"KQkq - bm O-O", "KQkq - 0 1"},
                                                               {"KQkq - 3 4 ;D1 26 ;D2 568", "KQkq - 3 4"},
                                                               {"KQkq - id \"a; hmvc 7;\"; fmvn 9;", "KQkq - 0 9"},
                                                               {"Ha - fmvn 9; hmvc 5;", "Kq - 5 9"}};
  for (const auto& [given, meant] : cases) CHECK(to_fen(parse_fen(start + given)) == start + meant);
  CHECK_THROWS_WITH(parse_fen(start + "GB - 0 1"), has("Chess960"));
  for (const std::string counts : {"999999 999999", "99999999 99999999"}) {
    const std::string written = to_fen(after("Kd1 Kd8", (start + "- - ").append(counts)));
    CHECK(to_fen(parse_fen(written)) == written);
  }
}

TEST_CASE("Bad FEN is refused with its cause", "[traces]") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "0 fields"},
      {"4k3/8/8/8/8/8/8/4K4 w - - 0 1", "rank 1 does not have 8"},
      {"4k3/7/8/8/8/8/8/4K3 w - - 0 1", "rank 7 does not have 8"},
      {"4k3/8/8/8/8/8/8/4X3 w - - 0 1", "'X' on rank 1"},
      {"4k3/8/8/8/8/8/8/4K3 x - - 0 1", "side to move"},
      {"4k3/8/8/8/8/8/8/4K2R w KK - 0 1", "castling rights"},
      {"4k3/8/8/8/8/8/8/4K3 w - e9 0 1", "en passant field"},
      {"4k3/8/8/8/8/8/8/4K3 w - - -1 1", "halfmove clock"},
      {"4k3/8/8/8/8/8/8/4K3 w - - 0 99999999999", "move number"}};
  for (const auto& [fen, cause] : cases) CHECK_THROWS_WITH(parse_fen(fen), has(cause));
}

}  // namespace chess_spec::testing
