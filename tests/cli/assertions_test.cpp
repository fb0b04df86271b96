// A user's own assertions in `check` and `replay`. tests/proof/search/ has them in `prove` and `find`.

#include <nlohmann/json.hpp>

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("An assertion that holds in random games is said to be only tested", "[cli]") {
  const Shell sh;
  const std::string check = "chess-spec check --seed 1 --games 10 --assert 'mov.from.color = turn' ";
  const Ran ran = sh(check);
  CHECK(support::lines_of(ran.out).size() == 1);
  CHECK_THAT(ran.err, has("only tested") and has("chess-spec prove --assert 'mov.from.color = turn'"));
  const auto report = nlohmann::json::parse(sh(check + "--format json --assert '[turn] <> []' no-jumping").out);
  CHECK(report["properties"].size() == 3);
  CHECK(report["properties"][2]["name"].get<std::string>() == "assertion-2");
  CHECK(report["properties"][2]["status"].get<std::string>() == "ok");
}

TEST_CASE("A false assertion is shrunk and shown with its parts, and the model is not blamed", "[cli]") {
  const Shell sh;
  const std::string check =
      "chess-spec check --rules original --seed 1 --games 20 --assert 'forall p in set next.board.board_state & p.type "
      "= "
      "<pawn> => p.square.y <> 4' ";
  const Ran ran = sh(check + "--save saved.pgn", 1);
  CHECK_THAT(ran.out, has("assertion-1 is false") and has("FEN: ") and has("mov is P") and has("p is P") and
                          has("p.square.y is 4"));
  CHECK_THAT(ran.out + ran.err, has("your assertion") and not has("fault") and not has("defect"));
  CHECK(sh(support::lines_of(ran.out).back()).out == "false\n");
  sh("chess-spec replay --rules original saved.pgn");
  const auto report = nlohmann::json::parse(sh(check + "--format json", 1).out);
  CHECK(report["causes"].empty());
  const auto& found = report["properties"][0]["counterexample"];
  CHECK(found["plies"].get<int>() == 1);
  CHECK_THAT(sh(found["command"].get<std::string>(), 1).out, has(found["fen"].get<std::string>()));
}

TEST_CASE("An assertion without a value fails, and one beyond a limit is refused", "[cli]") {
  const Shell sh;
  const std::string check = "chess-spec check --seed 1 --games 4 --jobs 2 --assert ";
  CHECK_THAT(sh(check + "'(hd history).from.color <> turn'", 1).out,
             has("has no value") and has("the sequence is empty"));
  CHECK_THAT(sh(check + "'card {1, ..., 9999999 * card state} > 0'", 2).err, has("a million") and has("^^^"));
  CHECK_THAT(sh(check + "'card state'", 2).err, has("must be true or false") and has("int"));
}

TEST_CASE("An assertion that never says anything is untried, and fails the run", "[cli]") {
  const Shell sh;
  for (const std::string text : {"card state > 64 => false", "true => card state > 64 => false",
                                 "let n = 9 in forall p in set state & p.square.x = n => false",
                                 "forall p in set {q | q in set state & q.square.x = 9} & false"}) {
    const Ran ran = sh("chess-spec check --seed 1 --games 3 --assert true --assert '" + text + "'", 1);
    CHECK_THAT(ran.out, has("ok      assertion-1") and has("untried assertion-2"));
  }
}

TEST_CASE("replay names the move at which an assertion fails, and judges only the moves that were played", "[cli]") {
  const Shell sh;
  sh.write("games.pgn", "1. e4 d5 2. e5 (2. exd5) *\n\n[Event \"B\"]\n\n1. e4 d5\n2. exd5 Qxd5 *\n");
  const std::string replay = "chess-spec replay games.pgn --assert ";
  const Ran ran = sh(replay + "'not captures(state, mov)' --quiet", 1);
  CHECK_THAT(ran.out, has("games.pgn:6: finding: at 2. exd5, assertion-1 is false; captures(state, mov) is true") and
                          has("[P]") and not has("game 1") and not has("Qxd5"));
  CHECK_THAT(ran.err, has("fails in 1 of the 2 games"));
  CHECK(support::lines_of(sh(replay + "'not captures(state, mov)' --quiet --format json", 1).out).size() == 1);
  CHECK_THAT(sh(replay + "'card state > 30'", 1).out, has("after 2... Qxd5, assertion-1 is false; card state is 30"));
  CHECK_THAT(sh(replay + "'history <> []'", 1).out, has("at the start"));
  CHECK_THAT(sh(replay + "'is_castling(mov) => false'").err, has("untried"));
}

TEST_CASE("replay judges each game in its own variant, and a flood of warnings hides no assertion", "[cli]") {
  const Shell sh;
  sh.write("960.pgn", "[Variant \"Chess960\"]\n[FEN \"4k3/8/8/8/8/8/8/5KR1 w G - 0 1\"]\n\n1. O-O *\n");
  CHECK_THAT(sh("chess-spec replay --assert 'not is_castling(mov)' 960.pgn", 1).out, has("at 1. O-O"));
  std::string flood = "1. e4 ";
  for (int i = 0; i < 2100; ++i) flood += "(1. Ke3) ";
  sh.write("flood.pgn", flood + "*\n");
  CHECK_THAT(sh("chess-spec replay --assert false flood.pgn", 1).err, has("1 assertion, 2,000 illegal-in-variation"));
}

TEST_CASE("A file has named assertions with comments, and a mistake in it has its line", "[cli]") {
  const Shell sh;
  const std::string check = "chess-spec check --seed 1 --games 2 --assertions file";
  sh.write("file",
           "\xef\xbb\xbf-- Kings: two\r\nkings: card {p | p in set state -- note: all\r\n  & p.type = <king>} = "
           "2\r\n\r\nturns: next.turn <> turn\r\n");
  CHECK_THAT(sh(check).out, has("ok      kings") and has("in set state & p.type") and has("ok      turns"));
  sh.write("file", "a: true -- one\rb: false\r");
  sh(check, 1);
  for (const auto& [content, complaint] : std::vector<std::pair<std::string, std::string>>{
           {"a: true\n\nb: true and\n  bord\n", "file:4: nothing is called 'bord'"},
           {"a: true\nfalse\n", "file:2: expected an operator"},
           {"true\n", "file:1: expected a name"},
           {"a: true\na: true\n", "file:2: the name a is taken"},
           {"no-jumping: true\n", "is taken"},
           {"a:\n", "file:1: expected a value"},
           {"-- nothing\n", "file has no assertion"}}) {
    sh.write("file", content);
    CHECK_THAT(sh(check, 2).err, has(complaint));
  }
}

TEST_CASE("An assertion's text stays text in the terminal, and in the commands that are printed", "[cli]") {
  const Shell sh;
  sh.write("file", "odd: len \"'$(touch made)\x1b[2J\" = len ['\\'']\n");
  const Ran ran = sh("chess-spec check --seed 1 --games 1 --assertions file", 1);
  CHECK_THAT(ran.out + ran.err, not has("\x1b"));
  CHECK(sh(support::lines_of(ran.out).back() + " && test ! -e made").out == "false\n");
}

}  // namespace chess_spec::testing
