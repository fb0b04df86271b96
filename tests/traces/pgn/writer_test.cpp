#include "chess_spec/traces/explain/witness.hpp"
#include "chess_spec/traces/replay/written.hpp"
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
