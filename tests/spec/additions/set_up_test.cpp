// Class SetUps: which positions are possible, and the games that start from them.

#include "chess_spec/spec/additions/set_up.hpp"

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("An impossible position is refused with its reason", "[spec]") {
  const std::vector<std::pair<std::string, Flaw>> cases{
      {"8/8/8/8/8/8/8/8 w - - 0 1", Flaw::kings},
      {"4k3/8/8/8/8/8/8/3KK3 w - - 0 1", Flaw::kings},
      {"P3k3/8/8/8/8/8/8/4K3 w - - 0 1", Flaw::pawn_on_end_rank},
      {"4k3/8/8/8/8/8/PPPPPPPP/QQ2K3 w - - 0 1", Flaw::too_much_material},
      {"4k3/4R3/8/8/8/8/8/4K3 w - - 0 1", Flaw::opponent_in_check},
      {"4k3/8/3N1N2/8/8/8/8/4K3 b - - 0 1", Flaw::impossible_check},
      {"4k3/8/8/8/8/8/8/4K3 w K - 0 1", Flaw::castling_rights},
      {"4k3/8/8/8/8/8/8/4K3 w - e6 0 1", Flaw::en_passant_square},
      {"4k3/8/8/4p3/8/8/8/4K3 w - e3 0 1", Flaw::en_passant_square}};
  for (const auto& [fen, flaw] : cases) CHECK_THROWS_WITH(parse_fen(fen), has(std::string{describe(flaw)}));
  CHECK(SetUps::flaw_of({pieces("Ke1 ke8 Ne1")}) == Flaw::shared_square);
}

TEST_CASE("A set-up position carries its rights, its en passant square and its clocks", "[spec]") {
  const std::string fen = "r3k2r/8/8/3pP3/8/8/8/R3K2R w Kq d6 0 31";
  const Game game = after("", fen);
  CHECK(to_fen(game) == fen);
  CHECK(targets(BM{fide}.castling_possible(game.board, piece("Ke1"))) == "g1");
  CHECK(to_fen(after("exd6 O-O-O", fen)) == "2kr3r/8/3P4/8/8/8/8/R3K2R w K - 1 32");
}

}  // namespace chess_spec::testing
