// The generators of legal games and of nearly legal moves.

#include "chess_spec/properties/generators/generators.hpp"

#include <rapidcheck.h>

#include <cstddef>
#include <cstdint>

#include "catch.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

// CI runs this with GCC and with Clang. A change to the generators changes the number.
TEST_CASE("A seed gives the same games with every compiler", "[properties]") {
  std::size_t plies = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed)
    plies += properties::legal_game()(rc::Random{seed}, rc::kNominalSize).value().moves.size();
  CHECK(plies == 7533);
}

TEST_CASE("Nearly legal moves fall on both sides of the line", "[properties]") {
  const Game game = after("e4 e5 Nf3");
  int legal = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Move mov = properties::nearly_legal_move(game)(rc::Random{seed}, rc::kNominalSize).value();
    if (Play{fide}.is_legal(game, mov)) ++legal;
  }
  CHECK((legal > 20 and legal < 180));
}

}  // namespace chess_spec::testing
