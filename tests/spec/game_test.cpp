// Class GM: turns, and the end of the game.

#include "chess_spec/spec/game.hpp"

#include <string>
#include <string_view>
#include <utility>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "helpers/positions.hpp"
#include "helpers/verdicts.hpp"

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

TEST_CASE("A game that is drawn takes more moves, and stays drawn", "[spec]") {
  const contracts::Checking checking{contracts::Level::audit()};
  const auto with_clock = [](int clock) {
    return after("", "7k/8/6K1/8/8/8/P7/1R6 w - - " + std::to_string(clock) + " 80");
  };
  CHECK(GM{fide}.move(with_clock(149), move("Rb1", "b8")).second == Outcome::white);
  CHECK(GM{fide}.move(with_clock(149), move("Pa2", "a3")).second == nil);
  CHECK(GM{fide}.move(with_clock(150), move("Rb1", "b8")).second == Outcome::remis);
  const auto [next, winner] = GM{fide}.move(with_clock(150), move("Pa2", "a3"));
  CHECK(winner == Outcome::remis);
  CHECK(next.board.board_state.contains(piece("Pa3")));
  CHECK(next.scoresheet.halfmove_clock == 0);

  // The pawns' moves leave no trace of the repetition but the count.
  const std::string drawn_and_lost = repeated("Nf3 Nf6 Ng1 Ng8 ", 4) + "f3 e5 g4";
  const Game doomed = after(drawn_and_lost);
  CHECK(doomed.scoresheet.plies_after_draw == 3);
  CHECK(GM{fide}.move(doomed, move("qd8", "h4")).second == Outcome::remis);
  CHECK(GM{fide}.move(doomed, move("pa7", "a6")).second == Outcome::remis);
  const contracts::Checking unaudited{contracts::Level::all()};
  CHECK(GM{original}.move(after(drawn_and_lost, "", original), move("qd8", "h4")).second == Outcome::black);
}

}  // namespace chess_spec::testing
