// Why a castling of Chess960 is legal or not. rulings_test.cpp has the ordinary one.

#include <array>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

TEST_CASE("A castling of Chess960 is explained by its cause and its article", "[traces]") {
  // White's two ranks and rights, the moves before, the castling, a part of the reason, and the article.
  const std::vector<std::array<std::string, 5>> cases{
      {"8/6KR w K", "", "O-O", "the king stays on g1 and the rook goes to f1", "II.3.2"},
      {"8/rR2K3 w Q", "", "O-O-O", "the rook on b1 shields c1 from the rook on a1", "3.9.2"},
      {"8/RK1N4 w Q", "", "O-O-O", "the knight on d1 is on the rook's path to d1", "II.3.2.7"},
      {"8/1KRN4 w K", "", "b1c1", "the knight on d1 is on the king's path to g1", "II.3.2.7"},
      {"1r6/1K5R w K", "", "O-O", "is in check on b1", "3.8.2.2"},
      {"4r3/1K5R w K", "", "O-O", "would cross e1", "3.8.2.2"},
      {"6r1/1K5R w K", "", "O-O", "would land on g1", "3.8.2.2"},
      {"8/R5KR w KQ", "O-O a6 Rf2 a5", "O-O-O", "has castled before", "II.3.1"},
      {"8/R5KR w KQ", "Kg2 a6 Kg1 a5", "O-O", "the king on g1 has moved before", "3.8.2.1"},
      {"8/R5KR w KQ", "Rh2 a6 Rh1 a5", "O-O", "the rook on h1 has moved before", "3.8.2.1"},
      {"8/R5KR w -", "", "O-O", "gives the king on g1 no right", "3.8.2.1"},
      {"8/1K3R1R w F", "", "b1h1", "gives the rook on h1 no right", "3.8.2.1"},
      {"8/R5K1 w Q", "", "O-O", "no rook to castle with on the h-side", "3.8.2.1"},
      {"8/4K2R w K", "", "e1g1", "its move onto the rook", "3.8.1"}};
  for (const auto& [rest, before, text, reason, article] : cases) {
    CAPTURE(rest, before, text);
    const Game game = after(before, "k7/pp6/8/8/8/8/" + rest + " - 0 1", chess960);
    const traces::Explanation why = traces::explain(chess960, game, text);
    CHECK(why.status == (article == "II.3.2" ? traces::Status::ok : traces::Status::illegal));
    CHECK_THAT(why.ruling.value().because, has(reason));
    CHECK(why.ruling.value().article == article);
    CHECK(why.notes.empty());
    CHECK(traces::move_tree(chess960, game, text, {}).decider == why.ruling.value().function);
  }
}

}  // namespace chess_spec::testing
