// The smaller commands: moves, perft, explain, errata and benchmark.

#include <string>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("moves lists each legal move in UCI and SAN", "[cli]") {
  const Shell sh;
  CHECK(sh("chess-spec moves --fen '7k/P7/8/8/8/8/1r6/K7 b - - 0 1' h8g8").out ==
        "a1b2 Kxb2\na7a8b a8=B\na7a8n a8=N\na7a8q a8=Q+\na7a8r a8=R+\n");
  CHECK(sh("chess-spec moves '1. f3 e5' 2.g4 Qh4").out.empty());
}

TEST_CASE("perft prints a count for each first move, and the total", "[cli]") {
  const Shell sh;
  CHECK(sh("chess-spec perft 2 'k7/8/8/8/8/8/8/K7 w - - 0 1' 'a1a2'").out == "a8a7 5\na8b7 5\na8b8 5\n\n15\n");
  CHECK(sh("chess-spec perft 0").out == "\n1\n");
}

TEST_CASE("explain refuses a move under the rules that forbid it", "[cli]") {
  const Shell sh;
  const Ran why = sh("chess-spec explain --depth 3 Nf3 a6 f4", 1);
  CHECK_THAT(why.out, has("f4 is illegal: ") and has("--rules original would accept") and has("BM`pre_pawn_move_two("));
  sh("chess-spec explain --without pawn-jump Nf3 a6 f4");
}

TEST_CASE("errata lists the defects, and shows both models' answers for one", "[cli]") {
  const Shell sh;
  CHECK(support::lines_of(sh("chess-spec errata").out).size() == 10);
  CHECK_THAT(sh("chess-spec errata last-move-lost").out,
             has("  original: 2... Qh4# is accepted") and has("  fide:     2... Qh4#"));
}

TEST_CASE("The benchmark times the replay beside pgn-extract, and perft beside Stockfish", "[pgn-extract]") {
  if (lacks("pgn-extract")) return;
  const std::string tables = Shell{}("chess-spec benchmark --runs 1 $traces/games/opera.pgn").out;
  CHECK_THAT(tables,
             has("33 plies") and has("pgn-extract -r -s") and has("--fast, 1 job") and has("contracts on, 2 jobs"));
  if (lacks("stockfish")) return;
  CHECK_THAT(tables, has("Kiwipete") and has("4,085,603"));
}

TEST_CASE("Commands take EPD, and any position that the model can play from", "[cli]") {
  const Shell sh;
  const Ran composed = sh("chess-spec perft 3 '8/5bk1/8/2Pp4/8/1K6/8/8 w - d6 0 1 ;D1 8'");
  CHECK(support::lines_of(composed.out).back() == "736");
  CHECK_THAT(composed.err, has("note: no game reaches this position"));
  CHECK(sh("chess-spec moves --fen '7k/8/8/8/8/8/P7/K7 w - - bm a4; id \"x\";'").err.empty());
  CHECK_THAT(sh("chess-spec moves --variant standard --fen 'rk6/8/8/8/8/8/8/RK6 w Aa - 0 1'", 2).err, has("Chess960"));
  // Only a pawn that jumps leads here.
  const std::string jumped = "chess-spec moves --fen 'rnbqkbnr/1ppppppp/p7/8/5P2/5N2/PPPPP1PP/RNBQKB1R b KQkq f3 0 2'";
  sh(jumped, 2);
  sh(jumped + " --rules original");
}

TEST_CASE("moves reads its arguments as a game's words, and says how a game ended", "[cli]") {
  const Shell sh;
  CHECK(sh("chess-spec moves N f3 5755").out == sh("chess-spec moves Nf3 e5").out);
  CHECK_THAT(sh("chess-spec moves 5294", 2).err, has("'5294' is not a move"));
  const Ran mate = sh("chess-spec moves f3 e5 g4 Qh4");
  CHECK(mate.out.empty());
  CHECK_THAT(mate.err, has("0-1") and has("checkmate (FIDE 5.1.1)"));
  CHECK_THAT(sh("chess-spec moves --fen '7k/8/6K1/8/8/8/8/R7 w - - 150 80' Ra8").err,
             has("1/2-1/2") and not has("1-0"));
}

}  // namespace chess_spec::testing
