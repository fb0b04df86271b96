// FEN and EPD are read, written and refused.

#include "chess_spec/traces/notation/fen.hpp"

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("EPD and rights as files are read as FEN, and so is any FEN that is written", "[traces]") {
  const std::string start = "r3k2r/8/8/8/8/8/8/R3K2R w ";
  const std::vector<std::pair<std::string, std::string>> cases{{"KQkq - 3 4;", "KQkq - 3 4"},
                                                               {"KQkq -;", "KQkq - 0 1"},
                                                               {"KQkq - bm O-O", "KQkq - 0 1"},
                                                               {"KQkq - 3 4 ;D1 26 ;D2 568", "KQkq - 3 4"},
                                                               {"KQkq - id \"a; hmvc 7;\"; fmvn 9;", "KQkq - 0 9"},
                                                               {"Ha - fmvn 9; hmvc 5;", "Kq - 5 9"}};
  for (const auto& [given, meant] : cases) CHECK(to_fen(parse_fen(start + given)) == start + meant);
  CHECK_THROWS_WITH(parse_fen(start + "GB - 0 1"), has("Chess960"));
  for (const std::string counts : {"999999 999999", "99999999 99999999"}) {
    const std::string written = to_fen(after("Kd1 Kd8", (start + "- - ").append(counts)));
    CHECK(to_fen(parse_fen(written)) == written);
  }
}

TEST_CASE("Bad FEN is refused with its cause", "[traces]") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "0 fields"},
      {"4k3/8/8/8/8/8/8/4K4 w - - 0 1", "rank 1 does not have 8"},
      {"4k3/7/8/8/8/8/8/4K3 w - - 0 1", "rank 7 does not have 8"},
      {"4k3/8/8/8/8/8/8/4X3 w - - 0 1", "'X' on rank 1"},
      {"4k3/8/8/8/8/8/8/4K3 x - - 0 1", "side to move"},
      {"4k3/8/8/8/8/8/8/4K2R w KK - 0 1", "castling rights"},
      {"4k3/8/8/8/8/8/8/4K3 w - e9 0 1", "en passant field"},
      {"4k3/8/8/8/8/8/8/4K3 w - - -1 1", "halfmove clock"},
      {"4k3/8/8/8/8/8/8/4K3 w - - 0 99999999999", "move number"}};
  for (const auto& [fen, cause] : cases) CHECK_THROWS_WITH(parse_fen(fen), has(cause));
}

}  // namespace chess_spec::testing
