// The numbers of pieces, and the patterns that are answered from them.

#include "chess_spec/spec/representation/piece_sets.hpp"

#include "catch.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

TEST_CASE("Each piece has a number of its own", "[spec]") {
  using Numbers = chess_spec::detail::Numbering<Piece>;
  for (unsigned number = 0; number < Numbers::count; ++number)
    REQUIRE(Numbers::number(Numbers::value(number)) == number);
  CHECK(Numbers::value(0) == piece("ba1"));
  CHECK(Numbers::value(Numbers::count - 1) == piece("Rh8"));
}

TEST_CASE("A pattern finds the pieces that its predicate would", "[spec]") {
  const Set<Piece> all = pieces("Ke1 Ra1 Rh1 Pe4 ke8 ra8 pe5");
  const auto is_on_a_file = [](Piece p) { return p.square.x == 1; };
  CHECK(filter(all, type_is(PieceType::rook)) == pieces("Ra1 Rh1 ra8"));
  CHECK(filter(all, color_is(Color::black) and is_on_a_file) == pieces("ra8"));
  CHECK(filter(all, square_in({square("e4"), square("e5"), square("e6")})) == pieces("Pe4 pe5"));
  CHECK(exists(all, square_is(square("e5")) and color_is(Color::black)));
  CHECK_FALSE(exists(all, square_is(square("e5")) and color_is(Color::white)));
  CHECK(iota(all, type_is(PieceType::king) and color_is(Color::white)) == piece("Ke1"));
  CHECK_FALSE(exists1(all, type_is(PieceType::king)));
  CHECK_FALSE(forall(all, implies(type_is(PieceType::rook), is_on_a_file)));
  CHECK(names(image(all, square_of)) == "a1 a8 e1 e4 e5 e8 h1");
}

}  // namespace chess_spec::testing
