// How the model's values are written out.

#include <string_view>

#include "catch.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

TEST_CASE("Catch2 shows the model's values in their short forms", "[spec]") {
  using Catch::Detail::stringify;
  CHECK(stringify(square("e4")) == "@e4");
  CHECK(stringify(move("pe7", "e5")) == "pe7>pe5");
  CHECK(stringify(Color::white) == "<white>");
  CHECK(stringify(Winner{}) == "nil");
  CHECK(stringify(Game{board("Ke1 ke8"), Color::black}) == "mk_Game(mk_Board({Ke1,ke8},[]),<black>)");
}

}  // namespace chess_spec::testing
