// Tests the verdicts on chosen positions: by the model's definition, by the search, at a glance, and by `winnable`.

#include <nlohmann/json.hpp>

#include <cstdint>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/additions/winnable.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "chess_spec/traces/winnability/at_a_glance.hpp"
#include "chess_spec/traces/winnability/decision.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

const std::string pawn_wall = "4k3/8/8/1p1p1p1p/1P1P1P1P/8/8/4K3 w - - 0 1";

/// One word for how the question was decided, or "?" if it was not.
std::string how_decided(const Winnability& verdict) {
  if (verdict.answer == Answer::winnable) return "mate";
  if (verdict.proof == Proof::material) return "material";
  if (verdict.proof == Proof::wall) return "wall";
  if (verdict.proof == Proof::every_line_ends) return "lines";
  return "?";
}

/// How White's question is decided, and then how Black's is: "mate wall".
std::string decisions(const std::string& fen, std::uint64_t limit = 20'000) {
  const Game game = composition_from_fen(fen);
  return how_decided(winnability(game, Color::white, limit)) + ' ' +
         how_decided(winnability(game, Color::black, limit));
}

std::vector<Move> moves_of(const Game& start, const std::string& uci) {
  std::vector<Move> moves;
  std::string played;
  for (const std::string& word : support::words_of(uci)) {
    moves.push_back(from_uci(after(played, to_fen(start)), word).value());
    played += word + ' ';
  }
  return moves;
}

}  // namespace

TEST_CASE("A side can mate if some series of legal moves ends in its mate", "[spec]") {
  const Winnable laws{fide};
  const Game game = after("f3 e5");
  CHECK(laws.can_mate(game, Color::black, 2));
  CHECK_FALSE(laws.can_mate(game, Color::black, 1));
  CHECK_FALSE(laws.can_mate(game, Color::white, 2));
  CHECK_FALSE(laws.dead(game, 2));
  CHECK(laws.dead(game_from_fen("k7/1Q6/8/8/8/8/8/7K b - - 0 1"), 2));
  CHECK(laws.mates_by(game, Color::black, {move("Pg2", "g4"), move("qd8", "h4")}));
  CHECK_FALSE(laws.mates_by(game, Color::white, {move("Pg2", "g4"), move("qd8", "h4")}));
  CHECK_FALSE(laws.mates_by(game, Color::black, {move("Pg2", "g5"), move("qd8", "h4")}));
  CHECK_FALSE(laws.has_mated(game_from_fen("k7/8/1Q6/8/8/8/8/7K b - - 0 1"), Color::white));
}

TEST_CASE("Material decides only where no placement of it is a mate", "[traces]") {
  CHECK(decisions("4k3/8/8/8/8/8/4P3/4K3 w - -") == "mate material");
  CHECK(decisions("3qk3/8/8/8/8/8/8/4K1N1 w - -") == "material mate");
  CHECK(decisions("r3k3/8/8/8/8/8/8/4K1N1 w - -") == "mate mate");
  CHECK(decisions("4k3/p7/8/8/8/8/8/4K1N1 w - -") == "mate mate");
  CHECK(decisions("r3k3/8/8/8/8/8/8/2B1K1B1 w - -") == "material mate");
  CHECK(decisions("1b2k3/8/8/8/8/8/8/2B1K3 w - -") == "material material");
  CHECK(decisions("2b1k3/8/8/8/8/8/8/2B1K3 w - -") == "mate mate");
  // No move gives this double check, but it is on the board.
  CHECK(decisions("1rkr4/1BrB4/2B5/8/8/8/8/K7 b - -") == "mate lines");
}

TEST_CASE("A wall holds only if nothing can open it", "[traces]") {
  CHECK(decisions(pawn_wall) == "wall wall");
  CHECK(decisions("4k3/8/8/1p1p1p2/1P1P1P2/8/8/4K3 w - -") == "mate mate");
  // Each bishop checks but cannot mate; on the other colour it takes a pawn.
  CHECK(decisions("2b1k3/8/8/1p1p1p1p/1P1P1P1P/8/8/2B1K3 w - -") == "wall wall");
  CHECK(decisions("4k3/8/8/1p1p1p1p/1P1P1P1P/8/8/4KB2 w - -") == "mate mate");
  // Pawns that still move, but never pass each other.
  CHECK(decisions("4k3/1p6/8/1p1p1p1p/1P1P1P1P/8/1P6/4K3 w - -") == "wall wall");
  // En passant, now and later.
  CHECK(decisions("4k3/8/1p1p1p2/pPpPpPp1/P1P1P1Pp/7P/8/4K3 w - -") == "wall wall");
  CHECK(decisions("4k3/8/1p1p1p2/pPpPpPp1/P1P1P1Pp/7P/8/4K3 w - c6") == "mate mate");
  CHECK(decisions("4k3/2p5/1p1p1p2/pP1PpPp1/P1P1P1Pp/7P/8/4K3 b - -") == "mate mate");
  // White's king takes the bishop only with stalemate, unless Black has a move to spare.
  CHECK(decisions("5b1k/4p1p1/4P1P1/8/8/8/8/1K6 w - -") == "wall wall");
  CHECK(decisions("5b1k/p3p1p1/4P1P1/8/8/8/8/1K6 w - -") == "mate mate");
}

TEST_CASE("A search proves that every line ends, or says that it stopped", "[traces]") {
  CHECK(decisions("k7/1Q6/8/8/8/8/8/7K b - -") == "lines material");
  CHECK(decisions("k7/8/1Q6/8/8/8/8/7K b - -") == "lines material");
  CHECK(decisions(to_fen(after("f3 e5 g4 Qh4"))) == "lines mate");
  CHECK(decisions(std::string{initial_fen}) == "mate mate");
  CHECK(decisions(std::string{initial_fen}, 10) == "? ?");
  CHECK(winnability(after(""), Color::white, 10).positions == 10);
  // The draws of FIDE 9.6 do not count.
  CHECK(decisions("4k3/8/8/8/8/8/8/R3K3 w - - 149 200") == "mate material");
}

TEST_CASE("A composition may have any material, but its FEN must agree with itself", "[traces]") {
  CHECK(decisions("4k3/pppppppp/8/8/8/QQQQQQQQ/QQQQQQQQ/4K3 w - -") == "mate mate");
  CHECK(decisions("P3k3/8/8/8/8/8/8/P3K3 w - -") == "mate material");
  CHECK_THROWS_WITH(composition_from_fen("8/8/8/8/8/8/8/8 w - -"), has("exactly one king"));
  CHECK_THROWS_WITH(composition_from_fen("4k3/8/8/8/8/QQQQQQQQ/QQQQQQQQ/4K3 w - -"), has("not to move is in check"));
  CHECK_THROWS_WITH(composition_from_fen("4k3/8/8/8/8/8/8/4K3 w K -"), has("castling"));
  CHECK_THROWS_WITH(composition_from_fen("4k3/8/8/3P4/8/8/8/4K3 w - e6"), has("en passant"));
}

TEST_CASE("A glance proves walls and forced lines, and finds where the game died", "[traces]") {
  CHECK(unable_to_mate(game_from_fen(pawn_wall)) == PM::colors());
  CHECK(unable_to_mate(game_from_fen("4k3/8/8/8/8/8/4P3/4K3 w - -")) == Set{Color::black});
  CHECK(unable_to_mate(game_from_fen("4k3/p7/8/8/8/8/8/4K1N1 w - -")).empty());
  CHECK(unable_to_mate(game_from_fen("7k/8/8/8/8/8/P5q1/7K w - -")) == Set{Color::black});
  CHECK(unable_to_mate(after("e4 e5")).empty());

  const Game start = game_from_fen("k7/8/1Q6/8/8/8/8/7K w - - 0 1");
  CHECK(first_dead_ply(start, moves_of(start, "h1h2")) == 1);
  CHECK(first_dead_ply(start, moves_of(start, "b6b7 a8b7 h1h2")) == 1);
  CHECK(first_dead_ply(start, moves_of(start, "b6b5 a8a7")) == nil);
  const Game walled = game_from_fen(pawn_wall);
  CHECK(first_dead_ply(walled, moves_of(walled, "e1e2 e8e7")) == 0);
}

TEST_CASE("winnable answers each line in order, and a bad one costs no other", "[cli]") {
  const Shell sh;
  sh.write("fens", "k7/8/1K6/8/8/8/8/7R w - -\r\n\nnonsense \x1b\n" + repeated("x", 100'000) + '\n' + pawn_wall);
  const Ran ran = sh("chess-spec winnable --format json --jobs 2 - < fens", 2);
  const auto lines = support::lines_of(ran.out);
  REQUIRE(lines.size() == 4);
  CHECK(lines[0] == R"({"fen":"k7/8/1K6/8/8/8/8/7R w - -","white":{"verdict":"winnable","moves":["h1h8"],)"
                    R"("reason":null},"black":{"verdict":"unwinnable","moves":null,"reason":"Black has only the )"
                    R"(king"},"error":null})");
  CHECK_THAT(lines[1], has(R"("white":null,"black":null,"error":"bad FEN)"));
  CHECK_THAT(ran.err, has("line 3: bad FEN") and has("line 4: bad FEN") and not has("\x1b"));
  CHECK_THAT(nlohmann::json::parse(lines[3])["white"]["reason"].get<std::string>(),
             has("the wall on b4") and has("[K]"));

  CHECK_THAT(sh("chess-spec winnable '" + pawn_wall + "' 'k7/8/1K6/8/8/8/8/7R w - - 0 9'").out,
             has("White can never give check") and has("The position is dead") and has("[k]") and
                 has("White: winnable: 9. Rh8#\n"));
  CHECK_THAT(sh("chess-spec winnable --limit 5 '" + std::string{initial_fen} + "'").out,
             has("Black: undetermined: 5 positions did not decide"));
  sh("chess-spec winnable --limit 0 -", 2);
}

}  // namespace chess_spec::testing
