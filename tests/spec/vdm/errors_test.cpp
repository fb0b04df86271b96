// VDM's run-time errors.

#include "catch.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "helpers/positions.hpp"
#include "helpers/violated.hpp"

namespace chess_spec::testing {

TEST_CASE("iota, hd, tl, indexing and map application fail where VDM's do", "[spec]") {
  CHECK(iota(Set{1, 2, 3}, [](int n) { return n % 2 == 0; }) == 2);
  CHECK(VIOLATED(iota(Set{1, 2, 3}, [](int n) { return n % 2 == 1; })) == "iota");
  CHECK(VIOLATED(iota(pieces("Ke1"), type_is(PieceType::rook))) == "iota");
  CHECK(VIOLATED(hd(History{})) == "hd");
  CHECK(VIOLATED(tl(History{})) == "tl");
  CHECK(VIOLATED(at(String{"ab"}, 0)) == "sequence application");
  CHECK(VIOLATED(at(String{"ab"}, 3)) == "sequence application");
  CHECK(VIOLATED(PGN::x_char_to_nat1('i')) == "map application");
}

}  // namespace chess_spec::testing
