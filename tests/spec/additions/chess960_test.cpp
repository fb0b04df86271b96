#include "chess_spec/spec/additions/chess960.hpp"

#include <array>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "helpers/positions.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

TEST_CASE("Each form of castling in Chess960 ends on the ordinary squares, takes nothing, and ends the rights",
          "[spec]") {
  const contracts::Checking checking{contracts::Level::audit()};
  // The first rank with its rights, the castling in UCI and SAN, and the first rank afterwards.
  const std::vector<std::array<std::string, 4>> cases{
      {"RK5R w KQ", "b1h1", "O-O", "R4RK1"},   {"RK5R w KQ", "b1a1", "O-O-O", "2KR3R"},
      {"R4KR1 w KQ", "f1g1", "O-O", "R4RK1"},  {"2RK3R w KQ", "d1c1", "O-O-O", "2KR3R"},
      {"RK3R2 w KQ", "b1f1", "O-O", "R4RK1"},  {"3R2KR w KQ", "g1d1", "O-O-O", "2KR3R"},
      {"R5KR w KQ", "g1h1", "O-O", "R4RK1"},   {"1RK4R w KQ", "c1b1", "O-O-O", "2KR3R"},
      {"R3K1R1 w KQ", "e1g1", "O-O", "R4RK1"}, {"N1R1K2R w KQ", "e1c1", "O-O-O", "N1KR3R"}};
  for (const auto& [before, uci, san, rank] : cases) {
    CAPTURE(before, uci);
    const Game game = after("", "4k3/4p3/8/8/8/8/8/" + before + " - 7 9", chess960);
    const Move mov = traces::from_uci(game, uci).value();
    CHECK(SAN{chess960}.move_to_san(game, mov) == san);
    CHECK(SAN{chess960}.san_to_move(game, san) == mov);
    const Game next = GM{chess960}.move(game, mov).first;
    CHECK(traces::to_fen(Variant::chess960, next) == "4k3/4p3/8/8/8/8/8/" + rank + " b - - 8 9");
    CHECK(next.board.history == cons(mov, game.board.history));
  }
}

// The proof asks only about a king that stays a king.
TEST_CASE("A king that turns into another piece does not castle", "[spec]") {
  const contracts::Checking checking{contracts::Level::audit()};
  CHECK(BM{chess960}.castling_legal(board("Kb1 Rh1"), move("Kb1", "h1")));
  CHECK_FALSE(BM{chess960}.castling_legal(board("Kb1 Rh1"), Move{piece("Kb1"), piece("Qh1")}));
}

TEST_CASE("In Chess960 both paths must be free, and the king's safe also after the rook has left", "[spec]") {
  const contracts::Checking checking{contracts::Level::audit()};
  const auto rooks_for = [](const std::string& king, const std::string& others) {
    return targets(BM{chess960}.castling_possible(board(king + ' ' + others), piece(king)));
  };
  CHECK(rooks_for("Kb1", "Ra1 Rc1") == "c1");      // the other rook is on the king's way to c1
  CHECK(rooks_for("Kb1", "Ra1 Nd1").empty());      // only the rook's path is blocked
  CHECK(rooks_for("Kb1", "Rc1 Ng1").empty());      // the king's goes on beyond the rook
  CHECK(rooks_for("Kc1", "Rb1 Na1 Ne1") == "b1");  // other squares may be occupied
  CHECK(rooks_for("Ke1", "Rb1 ra1").empty());
  CHECK(rooks_for("Kc1", "Rb1 qa1").empty());
  CHECK(rooks_for("Kb1", "Ra1 rd8 be5") == "a1");  // the rook and its path may be attacked
  CHECK(rooks_for("Kb1", "Rh1 re8").empty());
  CHECK(rooks_for("Kg1", "Rh1 rg8").empty());
  CHECK(rooks_for("Ka1", "Rh1").empty());  // no king starts in a corner
  CHECK(rooks_for("Ke2", "Rh1 Rh2").empty());
}

TEST_CASE("puts_in_check tries a castling of Chess960 only if it has room", "[spec]") {
  const contracts::Checking checking{contracts::Level::audit()};
  CHECK(BM{chess960}.puts_in_check(pieces("Kc1 Rb1 ra1"), move("Kc1", "b1")));
  CHECK_FALSE(BM{chess960}.puts_in_check(pieces("Kc1 Rb1 ra1 nd1"), move("Kc1", "b1")));
}

TEST_CASE("A king's step is no castling in Chess960, and the ordinary castling is no move", "[spec]") {
  const Game game = after("", "4k3/8/8/8/8/8/8/5K1R w K - 0 1", chess960);
  CHECK(SAN{chess960}.san_to_move(game, "Kg1") == move("Kf1", "g1"));
  CHECK(SAN{chess960}.san_to_move(game, "O-O") == move("Kf1", "h1"));
  CHECK(BM{chess960}.iss_castling(board("Kg1 Rh1"), move("Kg1", "h1")));
  CHECK_FALSE(BM{chess960}.iss_castling(board("Kg2 Rh1"), move("Kg2", "h1")));
  const Game ordinary = after("", "4k3/8/8/8/8/8/8/4K2R w K - 0 1");
  for (int round = 0; round < 2; ++round) {  // the second round has remembered answers
    CHECK(Play{fide}.legal_moves(ordinary) - Play{chess960}.legal_moves(ordinary) == Set{move("Ke1", "g1")});
    CHECK(Play{chess960}.legal_moves(ordinary) - Play{fide}.legal_moves(ordinary) == Set{move("Ke1", "h1")});
  }
}

TEST_CASE("A right of Chess960 counts for a repetition", "[spec]") {
  const contracts::Checking checking{contracts::Level::audit()};
  const std::string twice_round = repeated("Rf2 Ng6 Rf1 Nh8 ", 2);
  CHECK(Draws{chess960}.claims(after(twice_round, "1k5n/8/8/8/8/8/8/1K3R2 w K - 0 1", chess960)).empty());
  CHECK(Draws{chess960}.claims(after(twice_round, "1k5n/8/8/8/8/8/8/1K3R2 w - - 0 1", chess960)).size() == 1);
}

TEST_CASE("A player whose only move is a castling of Chess960 is not stalemated", "[spec]") {
  const contracts::Checking checking{contracts::Level::audit()};
  const std::string hemmed_in = "k7/8/8/8/8/2p1p1p1/2PpP1P1/3B1KRB w ";
  CHECK(Draws{chess960}.ending(after("", hemmed_in + "K - 0 1", chess960)) == nil);
  CHECK(Draws{chess960}.ending(after("", hemmed_in + "- - 0 1", chess960)) == Ending::stalemate);
}

TEST_CASE("Chess960 goes with the corrected castling and notation", "[spec]") {
  CHECK(chess960 == fide.in(Variant::chess960));
  CHECK(chess960.without(Correction::pawn_jump).plays_chess960());
  CHECK(fide.without(Correction::pawn_jump).allows(Variant::chess960));
  CHECK_FALSE(fide.without(Correction::san_reading).allows(Variant::chess960));
  CHECK_FALSE(original.allows(Variant::chess960));
  CHECK(original.allows(Variant::standard));
}

}  // namespace chess_spec::testing
