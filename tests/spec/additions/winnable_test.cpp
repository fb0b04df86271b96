// Class Winnable: whether a player can mate within some plies.

#include "chess_spec/spec/additions/winnable.hpp"

#include "catch.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

TEST_CASE("A player can mate by a series of legal moves, if it is no longer than the bound", "[spec]") {
  const Winnable winnable{fide};
  const Game game = after("f3 e5 g4");
  CHECK(winnable.mates_by(game, Color::black, {move("qd8", "h4")}));
  CHECK_FALSE(winnable.mates_by(game, Color::black, {move("qd8", "g3")}));
  CHECK(winnable.can_mate(game, Color::black, 1));
  CHECK_FALSE(winnable.can_mate(game, Color::black, 0));
  CHECK_FALSE(winnable.can_mate(game, Color::white, 1));
  CHECK_FALSE(winnable.dead(game, 1));
}

}  // namespace chess_spec::testing
