// The forms of a move outside SAN are read as what they mean.

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "helpers.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

TEST_CASE("A king that takes its own rook in coordinates castles", "[traces]") {
  const std::string home = fen_tag("r3k2r/8/8/8/8/8/8/R3K2R w KQkq - 0 1");
  CHECK(moves_read(verdict_of(home + "e1a1 Ke8xh8 *")) == "O-O-O O-O");
  check_digests({{home + "e1h1 *", "ok 1 [castling-form]"}, {home + "Kh1 *", "illegal 0"}, {"e1h1 *", "illegal 0"}});
}

}  // namespace chess_spec::testing
