// Tests what a replay makes of dead positions, and of a win by a side that cannot mate.

#include <string>

#include "catch.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "helpers/positions.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {
namespace {

std::string game_from(const std::string& fen, const std::string& movetext) {
  return "[FEN \"" + fen + "\"]\n" + movetext;
}

}  // namespace

TEST_CASE("A replay ends in a dead position behind a wall, and warns of play after it", "[traces]") {
  const std::string open_wall = "4k3/8/8/p1p1p1p1/P1P1P3/6P1/8/4K3 w - - 0 1";
  CHECK(verdict_of(game_from(open_wall, "1. Kd1 *")).ending == nil);
  CHECK(verdict_of(game_from(open_wall, "1. g4 1/2-1/2")).ending == Ending::dead_position);
  CHECK(verdict_of(game_from(open_wall, "1. g4 1/2-1/2"), original).ending == nil);
  CHECK(digest(game_from(open_wall, "1. g4 1/2-1/2")) == "ok 1");
  CHECK_THAT(verdict_of(game_from(open_wall, "1. g4 Kd8 2. Kd1 1/2-1/2")).game.warnings.at(0).message,
             has("Kd8 is played after the game was drawn at 1. g4, by a dead position (FIDE 5.2.2)"));
}

TEST_CASE("A win for a side that cannot mate gets a warning", "[traces]") {
  const std::string bare_king = "4k3/8/8/8/8/8/8/Q3K3 w - - 0 1";
  CHECK(digest(game_from(bare_king, "1. Qa2 0-1")) == "ok 1 [winner-cannot-mate]");
  CHECK(digest(game_from(bare_king, "1. Qa2 1-0")) == "ok 1");
}

TEST_CASE("Only the correction draw-rules decides whether a replay looks for dead positions", "[traces]") {
  const std::string game = game_from("4k3/8/8/p1p1p1p1/P1P1P3/6P1/8/4K3 w - - 0 1", "1. g4 Kd8 1-0");
  for (const Erratum& entry : errata()) {
    CAPTURE(entry.name);
    const bool is_about_draws = entry.correction == Correction::draw_rules;
    CHECK(verdict_of(game, fide.without(entry.correction)).played_on == not is_about_draws);
    CHECK((verdict_of(game, original.with(entry.correction)).ending == Ending::dead_position) == is_about_draws);
  }
}

}  // namespace chess_spec::testing
