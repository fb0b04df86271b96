// A game that is typed sloppily comes back as itself, or refused, or with a finding: never as another game in silence.

#include <rapidcheck.h>

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "helpers/positions.hpp"
#include "helpers/sloppy_typing.hpp"
#include "seeded.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("A sloppily typed game is never ok as another game without a finding", "[traces]") {
  constexpr int games = fewer_if_sanitized(300);
  constexpr int typings = 20;
  int read_as_meant = 0;
  const auto from_initial_position = [](const properties::RandomGame& game) {
    return not game.start and game.moves.size() > 1;
  };
  CHECK(holds_for(games, "sloppy", [&] {
    const auto game = *rc::gen::resize(12, rc::gen::suchThat(properties::legal_game(), from_initial_position));
    const std::vector<std::string> sans = properties::spelled_moves(fide, game);
    const Game meant = properties::positions_of(fide, game).back();
    for (int i = 0; i < typings; ++i) {
      const std::string text = typed_sloppily(game.moves, sans);
      const std::vector<PgnGame> read = read_pgn(text);
      // Users see it if one game has become two.
      if (read.size() > 1) continue;
      const Verdict verdict = replay(fide, read.at(0));
      if (verdict.status != Status::ok or verdict.game.has_findings()) continue;
      if (verdict.reached != meant) RC_FAIL(text);
      ++read_as_meant;
    }
  }));
  // A reader that refused everything would lose nothing.
  CHECK(read_as_meant > games * typings / 4);
}

}  // namespace chess_spec::testing
