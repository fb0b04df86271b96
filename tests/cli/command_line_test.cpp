// What all commands share: the help, the complaints about usage, and the choice of rules.

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("Each command's help ends with an example", "[cli]") {
  const Shell sh;
  for (const std::string command :
       {"", "replay", "moves", "explain", "perft", "check", "prove", "errata", "winnable", "eval", "benchmark",
        "crosscheck", "crosscheck original", "crosscheck recorded", "crosscheck engine"}) {
    CHECK(support::lines_of(sh("chess-spec " + command + " --help").out).back().starts_with("  chess-spec " + command));
  }
}

TEST_CASE("No arguments give the help, and a mistyped word the nearest one", "[cli]") {
  const Shell sh;
  CHECK(sh("chess-spec", 2).out == sh("chess-spec --help").out);
  const std::vector<std::pair<std::string, std::string>> typos{
      {"repaly a.pgn", "replay"},       {"crosscheck recrded", "recorded"},          {"replay --qiet a.pgn", "--quiet"},
      {"errata pawnjump", "pawn-jump"}, {"moves --without draw-rule", "draw-rules"}, {"moves --rules orig", "original"},
      {"check no-jumpin", "no-jumping"}};
  for (const auto& [typed, meant] : typos)
    CHECK_THAT(sh("chess-spec " + typed, 2).err, has("did you mean " + meant + "?\n"));
  CHECK_THAT(sh("chess-spec dance", 2).err, has("'dance' is not a command") and not has("did you mean"));
}

TEST_CASE("Bad usage gets a complaint and exit status 2", "[cli]") {
  const Shell sh;
  for (const char* usage : {"dance", "replay", "replay --jobs 0 -", "replay --write '' -", "replay --html '' -",
                            "replay --without nothing -", "replay --contracts some -",
                            "replay --format json --write - -", "perft -1", "check --seed -1", "check --time 0",
                            "check no-such-property", "errata other", "moves e5", "explain", "explain Zz9"}) {
    CAPTURE(usage);
    const Ran ran = sh(std::string{"chess-spec "} + usage, 2);
    CHECK(ran.err.starts_with("chess-spec: "));
  }
}

TEST_CASE("--with adds one correction to the original", "[cli]") {
  const Shell sh;
  CHECK(support::lines_of(sh("chess-spec perft 3 --rules original --with pawn-jump").out).back() == "8902");
  CHECK(support::lines_of(sh("chess-spec perft 3 --with draw-rules").out).back() == "8982");
  CHECK_THAT(sh("chess-spec moves --rules fide --with pawn-jump", 2).err, has("adds to --rules original"));
}

}  // namespace chess_spec::testing
