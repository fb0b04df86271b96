// Class Laws: attacks, captures and castling rights.

#include "chess_spec/spec/additions/laws.hpp"

#include "catch.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

TEST_CASE("A pawn attacks the squares diagonally ahead, and a pinned piece attacks too", "[spec]") {
  const BoardState state = pieces("Ke1 Ne2 Pa2 re8");
  CHECK(names(Laws::attacked_squares(state, piece("Pa2"))) == "b3");
  CHECK(Laws::attackers(state, square("d4"), Color::white) == pieces("Ne2"));
}

TEST_CASE("En passant captures beside the pawn, and any other move on its target", "[spec]") {
  const BoardState state = pieces("Pe5 pd5 nf6");
  CHECK(Laws::capture_square(state, move("Pe5", "d6")) == square("d5"));
  CHECK(Laws::capture_square(state, move("Pe5", "f6")) == square("f6"));
  CHECK_FALSE(Laws::captures(state, move("Pe5", "e6")));
}

TEST_CASE("A rook keeps its right to castle until it or its king moves", "[spec]") {
  CHECK(Laws::castling_rights(after("h4 e5 Rh2 Ke7 Rh1 Ke8").board) == pieces("Ra1"));
}

}  // namespace chess_spec::testing
