// The generators of legal games and of nearly legal moves.

#include "chess_spec/properties/generators/generators.hpp"

#include <rapidcheck.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <string>

#include "catch.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

// CI runs this with GCC and with Clang. A change to the generators changes the number.
TEST_CASE("A seed gives the same games with every compiler", "[properties]") {
  std::size_t plies = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed)
    plies += properties::legal_game()(rc::Random{seed}, rc::kNominalSize).value().moves.size();
  CHECK(plies == 7533);
}

TEST_CASE("The start positions of Chess960 are drawn, all 960 and no others", "[properties]") {
  std::set<std::string> first_ranks;
  int shuffled_apart = 0;
  for (std::uint64_t seed = 0; seed < 12'000; ++seed) {
    const std::string fen = traces::to_fen(properties::chess960_start()(rc::Random{seed}, rc::kNominalSize).value());
    first_ranks.insert(fen.substr(0, 8));
    if (support::lower_case(fen.substr(35, 8)) != fen.substr(0, 8)) ++shuffled_apart;
  }
  CHECK(first_ranks.size() == 960);
  CHECK(shuffled_apart > 0);
  const auto is_lawful = [](const std::string& rank) {
    return rank.find('r') < rank.find('k') and rank.find('k') < rank.rfind('r') and
           (rank.find('b') + rank.rfind('b')) % 2 == 1;
  };
  CHECK(std::ranges::all_of(first_ranks, is_lawful));
}

TEST_CASE("Nearly legal moves fall on both sides of the line", "[properties]") {
  const Game game = after("e4 e5 Nf3");
  int legal = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Move mov = properties::nearly_legal_move(game)(rc::Random{seed}, rc::kNominalSize).value();
    if (Play{fide}.is_legal(game, mov)) ++legal;
  }
  CHECK((legal > 20 and legal < 180));
}

}  // namespace chess_spec::testing
