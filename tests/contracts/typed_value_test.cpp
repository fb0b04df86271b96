// An observer can get back the C++ value that a call was given.

#include "catch.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

TEST_CASE("An observer's value has its type", "[traces]") {
  const Piece knight = piece("Nf3");
  CHECK(contracts::Value{knight}.get_if<Piece>() == &knight);
  CHECK(contracts::Value{knight}.get_if<Obstacle>() == nullptr);
}

}  // namespace chess_spec::testing
