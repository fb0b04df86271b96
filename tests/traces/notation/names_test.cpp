// Values have the names that the output uses.

#include "chess_spec/traces/notation/names.hpp"

#include <string>

#include "catch.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("Pieces, endings and rules have their names", "[traces]") {
  CHECK(name_of(piece("Nf3")) == "the knight on f3");
  CHECK(name_of(Ending::dead_position) == "dead-position");
  CHECK(name_of(fide) == "--rules fide");
  CHECK(name_of(original) == "--rules original");
  CHECK(numbered(after("e4"), "e5") == "1... e5");
}

TEST_CASE("A square's name and a piece's letter are read back", "[traces]") {
  for (const std::string name : {"a1", "e4", "h8"}) CHECK(name_of(square_named(name).value()) == name);
  for (const char* name : {"", "e", "e9", "i1", "E4", "e44"}) CHECK_FALSE(square_named(name).has_value());
  for (const char letter : std::string{"KQRBNPkqrbnp"}) CHECK(letter_of(piece(std::string{letter} + "a1")) == letter);
  CHECK_FALSE(type_of_letter('x').has_value());
}

}  // namespace chess_spec::testing
