// The plain listing of calls.

#include "chess_spec/traces/explain/call_listing.hpp"

#include <string>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("The call tree goes as deep as it is asked to", "[traces]") {
  const auto tree_of = [](int depth, const char* text) {
    const Game game = GM::default_game();
    CallTree tree{depth, 12};
    const contracts::Observing observing{&tree};
    attempt(fide, game, text);
    return tree.text();
  };
  CHECK_THAT(tree_of(1, "e4"),
             has("\nGM`move(mk_Game(mk_B..., mk_Move(mk_P...) = mk_(mk_Game(...") and not has("| GM`pre_move"));
  CHECK_THAT(tree_of(2, "e4"), has("\n| GM`pre_move(") and has("\n| | holds: mov.from.color == game.turn"));
  CHECK_THAT(tree_of(4, "e5"), has("FALSE: exists1(board_state, pred)") and has("FAILS: precondition pre_find_piece"));
  const Game game = after("Nf3 a6");
  CallTree named{1, 44, game};
  const contracts::Observing observing{&named};
  attempt(fide, game, "e4");
  CHECK_THAT(named.text(), has("\nGM`move(game, Pe2>Pe4) = mk_(game[-Pe2 +Pe4],nil)  ["));
}

}  // namespace chess_spec::testing
