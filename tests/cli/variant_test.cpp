// --variant, and the FEN that needs none, in each command that takes a position.

#include <string>

#include "catch.hpp"
#include "helpers/shell.hpp"

namespace chess_spec::testing {

TEST_CASE("A position is Chess960 by the option, or by rights that fit nothing else", "[cli]") {
  const Shell sh;
  const std::string by_file = "'4k3/8/8/8/8/8/8/1K3R2 w F - 0 1' ";
  const std::string by_wing = "'4k3/8/8/8/8/8/8/1K3R2 w K - 0 1' ";
  CHECK_THAT(sh("chess-spec moves --fen " + by_file).out, has("b1f1 O-O\n"));
  CHECK(sh("chess-spec moves --variant chess960 --fen " + by_wing).out == sh("chess-spec moves --fen " + by_file).out);
  CHECK_THAT(sh("chess-spec moves --fen " + by_wing, 2).err, has("--variant chess960"));
  CHECK_THAT(sh("chess-spec perft 1 " + by_file).out, has("b1f1 1\n"));
  CHECK_THAT(sh("chess-spec explain --fen " + by_file + "O-O").out, has("the rook stays on f1"));
  CHECK(sh("chess-spec eval --fen " + by_file + "'castling_possible(board, Kb1)'").out == "{Kb1>Kf1}\n");
  CHECK(sh("chess-spec eval --fen " + by_file + "'FIDE`post_castling_legal(board, Kb1>Kf1, true)'").out == "true\n");
  for (const std::string& command : {"moves --fen " + by_file, std::string{"check --variant chess960"}})
    CHECK_THAT(sh("chess-spec " + command + " --rules original", 2).err, has("Chess960 cannot be played"));
  CHECK_THAT(sh("chess-spec check --variant chess960 --exhaustive", 2).err, has("ordinary chess"));
}

TEST_CASE("replay's --variant is for the games that have no tag", "[cli]") {
  const Shell sh;
  sh.write("wing.pgn", "[FEN \"r5k1/8/8/8/8/8/8/R5K1 w Qq - 0 1\"]\n1. O-O-O *\n");
  sh.write("file.pgn", "[FEN \"r5k1/8/8/8/8/8/8/R5K1 w Aa - 0 1\"]\n1. O-O-O *\n");
  sh("chess-spec replay wing.pgn", 1);
  sh("chess-spec replay --variant chess960 --write clean.pgn wing.pgn && chess-spec replay --strict clean.pgn");
  sh("chess-spec replay file.pgn");
  sh("chess-spec replay --variant standard file.pgn", 1);
  sh("chess-spec replay --variant standard clean.pgn");
}

TEST_CASE("winnable knows that a castling of Chess960 can open a wall", "[cli]") {
  const Shell sh;
  const std::string walled = "chess-spec winnable 'k7/8/8/8/8/2p1p1p1/2PpP1P1/3B1KRB w ";
  CHECK_THAT(sh(walled + "G - 0 1'").out, has("White: winnable") and has("O-O"));
  CHECK_THAT(sh(walled + "- - 0 1'").out, has("White: unwinnable"));
}

TEST_CASE("check draws games of Chess960, and counts its rare rules", "[cli]") {
  const Shell sh;
  const std::string out = sh("chess-spec check --variant chess960 --seed 1 --games 150 --verbose castling").out;
  for (const char* rule : {"both pieces move", "the pieces swap", "only the king moves", "only the rook moves"})
    CHECK_THAT(out, has(rule) and not has(std::string{" 0  castling: "} + rule));
  CHECK_THAT(sh("chess-spec check --seed 1 --games 5 --verbose castling").out, not has("the pieces swap"));

  const std::string failing = "chess-spec check --variant chess960 --without pawn-jump --seed 1 --games 150 no-jumping";
  CHECK_THAT(sh(failing + " --save found.pgn", 1).out, has("--without pawn-jump --variant chess960 --seed 1"));
  CHECK_THAT(sh.read("found.pgn"), has("[Variant \"Chess960\"]"));
  sh("chess-spec replay --without pawn-jump found.pgn");
  sh("chess-spec replay found.pgn", 1);
}

}  // namespace chess_spec::testing
