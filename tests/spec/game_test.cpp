// Class GM: turns, and the end of the game.

#include "chess_spec/spec/game.hpp"

#include <string_view>
#include <utility>

#include "catch.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

TEST_CASE("White begins, and the turn passes with each move", "[spec]") {
  const Rules rules = GENERATE(fide, original);
  REQUIRE(GM::default_game().turn == Color::white);
  const auto [next, winner] = GM{rules}.move(GM::default_game(), move("Pe2", "e4"));
  CHECK(next.turn == Color::black);
  CHECK(winner == nil);
  CHECK(GM{rules}.move(next, move("pe7", "e5")).first.turn == Color::white);
}

TEST_CASE("Mate wins, and stalemate draws", "[spec]") {
  const Rules rules = GENERATE(fide, original);
  CHECK(GM{rules}.move(after("f3 e5 g4"), move("qd8", "h4")).second == Outcome::black);
  const Game corner = after("", "7k/8/6K1/8/8/8/8/5Q2 w - - 0 1");
  CHECK(GM{rules}.move(corner, move("Qf1", "f8")).second == Outcome::white);
  CHECK(GM{rules}.move(corner, move("Qf1", "f7")).second == Outcome::remis);
}

}  // namespace chess_spec::testing
