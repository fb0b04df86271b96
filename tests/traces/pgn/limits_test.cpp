// The limits on a game's size refuse only that game, and are high enough.

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "helpers/positions.hpp"
#include "helpers/verdicts.hpp"
#include "traces/game_checks.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("Past a limit a game is refused by the limit's name, and the next is read", "[traces]") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {repeated("Nf3 Nf6 Ng1 Ng8 ", limits::plies / 4) + "e4 *", "20,000 plies"},
      {"e4 e5 (e6 " + repeated("Nf3 Nf6 Ng1 Ng8 ", limits::plies / 4) + ") *",
       "20,000 plies to the end of a variation"},
      {"1. e4 {" + std::string(limits::game_bytes, 'x') + "} *", "4,194,304 bytes"},
      {"1. e4 " + repeated("{" + std::string(100'000, 'x') + "}", 42) + " *", "4,194,304 bytes"},
      {"[Event \"" + std::string(limits::game_bytes, 'x') + "\"]\n*", "4,194,304 bytes"},
      {"[Event \"" + std::string(limits::tag_bytes, '\1') + "\"]\n*", "1,048,576 bytes of tags"},
      {"1. e4 " + std::string(limits::token_bytes + 1, 'e') + " *", "255 bytes"},
      {"1. e4 " + repeated("$1 ", limits::elements) + "*", "100,000 tags, moves"},
      {"1. e4 " + repeated("(d4 ", limits::variation_depth + 1) + "*", "1,000 nested variations"}};
  for (const auto& [pgn, limit] : cases) {
    const auto games = read_pgn(pgn + next_game);
    REQUIRE(games.size() == 2);
    CHECK_THAT(games[0].error.value().message, has("over the limit of " + limit));
    CHECK(replay(fide, games[1]).plies == 1);
  }
}

TEST_CASE("At the limits a game is still replayed", "[traces]") {
  // The kings leave home, or every ply would search the whole history for castling rights. One search shows it fits.
  const std::string longest = "e4 e5 Ke2 Ke7 " + repeated("Nf3 Nf6 Ng1 Ng8 ", limits::plies / 4 - 1) + "*";
  CHECK(digest(longest) == "ok 20000 [play-after-draw]");
  CHECK_FALSE(BM::has_moved(piece("Ra1"), verdict_of(longest).reached.value().board.history));
  CHECK(digest("1. e4 " + repeated("(d4 ", limits::variation_depth) + repeated(")", limits::variation_depth) + " *") ==
        "ok 1");
  CHECK(verdict_of("1. e4 " + repeated("+= ", 2 * limits::warnings) + "*").game.warnings.size() ==
        limits::warnings + 1);
}

}  // namespace chess_spec::testing
