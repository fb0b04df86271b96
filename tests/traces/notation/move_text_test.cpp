// The forms of a move outside SAN are read as what they mean.

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/traces/notation/detail/foreign_letters.hpp"
#include "chess_spec/traces/notation/detail/move_text.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("A king that takes its own rook in coordinates castles", "[traces]") {
  const std::string home = fen_tag("r3k2r/8/8/8/8/8/8/R3K2R w KQkq - 0 1");
  CHECK(moves_read(verdict_of(home + "e1a1 Ke8xh8 *")) == "O-O-O O-O");
  check_digests({{home + "e1h1 *", "ok 1 [castling-form]"}, {home + "Kh1 *", "illegal 0"}, {"e1h1 *", "illegal 0"}});
}

TEST_CASE("A word looks like a move in any language, but prose does not", "[traces]") {
  for (const char* move : {"e4", "Nf3", "0-0", "e2-e4", "♘f3", "Sf3", "Крe2", "a8=D", "--"})
    CHECK(traces::detail::looks_like_move(move));
  for (const char* word : {"", "better", "Black", "e9", "12"}) CHECK_FALSE(traces::detail::looks_like_move(word));
}

TEST_CASE("A piece letter is found first in a move, or as its promotion", "[traces]") {
  CHECK(std::string{traces::detail::piece_letter("Крe2")} == "Кр");
  CHECK(std::string{traces::detail::piece_letter("a8=D")} == "D");
  for (const char* move : {"e4", "O-O", "C2C4"}) CHECK(traces::detail::piece_letter(move).empty());
}

}  // namespace chess_spec::testing
