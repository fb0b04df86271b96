// What the report of `chess-spec check` says, and how long it is.

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/properties/detail/smallest_failure.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("A property that was not tried does not hold", "[cli]") {
  const Shell sh;
  CHECK_THAT(sh("chess-spec check --time 0.000000001", 1).err, has("0 games") and has(": 0 of ") and has("not tried"));
  CHECK_THAT(sh("chess-spec check --time 0.000000001 --format json castling", 1).out,
             has(R"("status":"untried")") and not has(R"("ok")"));
  // log-round-trip discards a game from a set-up, which Runner cannot play.
  std::uint64_t seed = 0;
  while (not properties::detail::numbered_game({.seed = seed}, 1).start) ++seed;
  const Ran ran = sh("chess-spec check --games 1 castling log-round-trip --seed " + std::to_string(seed));
  CHECK_THAT(ran.out, has("ok      castling") and has("untried log-round-trip"));
  CHECK_THAT(ran.err, has("1 of 2 properties hold; 1 not tried"));
}

TEST_CASE("A property that checked nothing is untried", "[cli]") {
  const Shell sh;
  const std::string check = "chess-spec check --seed 1 --games 2 contracts-hold --contracts ";
  const Ran ran = sh(check + "off", 1);
  CHECK_THAT(ran.out, has("untried contracts-hold"));
  CHECK_THAT(ran.err, has("turn contracts on"));
  CHECK_THAT(sh(check + "pre").out, has("ok      contracts-hold"));
}

TEST_CASE("A passing check fits 35 lines, and keeps its counts for --verbose", "[cli]") {
  const Shell sh;
  const std::string report = sh("chess-spec check --seed 1 --games 4 2>&1").out;
  CHECK(support::lines_of(report).size() <= 35);
  CHECK_THAT(report, not has("Reached"));
  CHECK_THAT(sh("chess-spec check --seed 1 --games 4 --verbose castling").out,
             has("Reached:") and has("White castles long"));
}

TEST_CASE("A counterexample says why in chess, within 30 lines", "[cli]") {
  const Shell sh;
  for (const auto& [options, why] : std::vector<std::pair<std::string, std::string>>{
           {"castling-attacks castling", "attacks (FIDE 3.8.2.2)"},
           {"last-move-lost turns-alternate", "and ends the game: "},
           {"en-passant-own-pawn en-passant", "the model allows "},
           {"pawn-jump contracts-hold --contracts audit", "cannot pass over"}}) {
    const std::string report = sh("chess-spec check --seed 1 --games 100 --without " + options + " 2>&1", 1).out;
    CHECK_THAT(report, has("\n  why       ") and has(why) and has(" to move\n"));
    CHECK(support::lines_of(report).size() <= 30);
  }
}

}  // namespace chess_spec::testing
