// Class SAN: standard algebraic notation in full.

#include "chess_spec/spec/additions/san.hpp"

#include <string>
#include <string_view>

#include "catch.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

TEST_CASE("SAN has the least disambiguation among legal moves, and the right signs", "[spec]") {
  const auto san = [](std::string_view fen, const Move& mov) { return SAN{fide}.move_to_san(after("", fen), mov); };
  const std::string queens = "1k6/8/8/8/4Q2Q/8/K7/7Q w - - 0 1";
  CHECK(san(queens, move("Qe4", "e1")) == "Qee1");
  CHECK(san(queens, move("Qh1", "e1")) == "Q1e1");
  CHECK(san(queens, move("Qh4", "e1")) == "Qh4e1");
  CHECK(san(queens, move("Qe4", "b7")) == "Qb7#");
  CHECK(san("4r1k1/8/8/8/8/8/4N3/1N2K3 w - - 0 1", move("Nb1", "c3")) == "Nc3");
  CHECK(san("8/4k3/8/3pP3/8/8/8/4K3 w - d6 0 1", move("Pe5", "d6")) == "exd6+");
  for (const char* bad : {"", "e", "e9", "NNf3", "e8Q", "e8=", "O-O-", "Nf3++", "xe"}) CHECK(SAN::parse(bad) == nil);
}

TEST_CASE("A text in SAN is parsed into its parts, and spelled the same again", "[spec]") {
  const SanMove parts{
      .type = PieceType::queen, .from_x = 8, .from_y = 4, .captures = true, .target = square("e1"), .sign = '#'};
  CHECK(SAN::parse("Qh4xe1#") == parts);
  for (const char* text : {"e4", "exd5", "e8=Q+", "dxe8=N", "Nbd7", "R1a2", "O-O", "O-O-O#"})
    CHECK(SAN::spell(SAN::parse(text).value()) == text);
}

}  // namespace chess_spec::testing
