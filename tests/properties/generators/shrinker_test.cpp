// The shrinking of games.

#include <rapidcheck.h>

#include "catch.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

TEST_CASE("A legal game shrinks to legal games", "[properties]") {
  const auto drawn = properties::legal_game()(rc::Random{7}, rc::kNominalSize);
  int smaller = 0;
  rc::seq::forEach(drawn.shrinks(), [&](const auto& shrunk) {
    CHECK(positions_of(fide, shrunk.value()).size() == shrunk.value().moves.size() + 1);
    ++smaller;
  });
  CHECK(smaller > 0);
}

}  // namespace chess_spec::testing
