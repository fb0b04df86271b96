#include <string>
#include <string_view>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/runner.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

TEST_CASE("Both readers find the piece by its letter, file or rank", "[spec]") {
  const PGN reader{GENERATE(fide, original)};
  CHECK(reader.string_to_move(GM::default_game(), "Nf3") == move("Ng1", "f3"));
  const Game twins = after("", "2r5/1P5k/8/R7/8/8/1N3N1K/R6R w - - 0 1");
  CHECK(reader.string_to_move(twins, "Rag1") == move("Ra1", "g1"));
  CHECK(reader.string_to_move(twins, "Nfd3") == move("Nf2", "d3"));
  CHECK(reader.string_to_move(twins, "R1a2") == move("Ra1", "a2"));
  CHECK(reader.string_to_move(twins, "b8=N") == Move{piece("Pb7"), piece("Nb8")});
  CHECK(reader.string_to_move(twins, "bxc8=Q") == Move{piece("Pb7"), piece("Qc8")});
  CHECK(VIOLATED(reader.string_to_move(twins, "Nd3")) == "pre_find_piece");
  const Game ready = after("", "r3k2r/8/8/8/8/8/8/4K3 b kq - 0 1");
  CHECK(reader.string_to_move(ready, "O-O") == move("ke8", "g8"));
  CHECK(reader.string_to_move(ready, "O-O-O") == move("ke8", "c8"));
}

TEST_CASE("SAN has the least disambiguation among legal moves, and the right signs", "[spec]") {
  const auto san = [](std::string_view fen, const Move& mov) { return SAN{fide}.move_to_san(after("", fen), mov); };
  const std::string queens = "1k6/8/8/8/4Q2Q/8/K7/7Q w - - 0 1";
  CHECK(san(queens, move("Qe4", "e1")) == "Qee1");
  CHECK(san(queens, move("Qh1", "e1")) == "Q1e1");
  CHECK(san(queens, move("Qh4", "e1")) == "Qh4e1");
  CHECK(san(queens, move("Qe4", "b7")) == "Qb7#");
  CHECK(san("4r1k1/8/8/8/8/8/4N3/1N2K3 w - - 0 1", move("Nb1", "c3")) == "Nc3");
  CHECK(san("8/4k3/8/3pP3/8/8/8/4K3 w - d6 0 1", move("Pe5", "d6")) == "exd6+");
  for (const char* bad : {"", "e", "e9", "NNf3", "e8Q", "e8=", "O-O-", "Nf3++", "xe"}) CHECK(SAN::parse(bad) == nil);
}

TEST_CASE("The string library, with its published quirks", "[spec]") {
  using Strings = std::vector<String>;
  CHECK(PGN::string_split("a==b=", "=") == Strings{"a", "", "b", ""});
  CHECK(PGN::string_turn_number_trim("12. e4") == "e4");
  CHECK(PGN::string_remove_starts_with("abc", "ab") == "c");
  CHECK(PGN::string_remove_starts_with("abc", "b") == "abc");
  CHECK(PGN::string_remove_all_seq("Nxf3+", {"N", "x", "+"}) == "f3");
  CHECK(PGN::string_to_coord("c7") == square("c7"));
  CHECK(PGN::move_to_pgn_string(move("Ng1", "f3")) == "Nf3");
  CHECK(PGN{original}.movetext_to_move("1. e4 e5 2. Nf3 1-0") == Strings{"e4", "e5", "Nf3"});

  CHECK(PGN::string_remove_all("cab a", "ab") == "c ");
  CHECK(PGN::string_remove_all("abc", "").empty());
  CHECK(VIOLATED(PGN::string_turn_number_trim("1.")) == "pre_string_turn_number_trim");
  CHECK(VIOLATED(PGN::string_remove_all_seq("N", {"N", "x"})) == "pre_string_remove_all_seq");
  CHECK(VIOLATED(PGN::string_to_castling({board("ke8"), Color::white}, "O-O")) == "iota");
}

TEST_CASE("Runner logs each move, the winner, and then the game", "[spec]") {
  MemoryIO io;
  io.files = {{"game", "1. f3 e5 2. g4 Qh4#"}, {Runner::output_file, "stale"}, {"on", "1. f3 e5 2. g4 Qh4# Nc6"}};
  RunAll::r(fide, io, "game");
  const String log = io.files[Runner::output_file];
  CHECK(log.starts_with(
      R"log("From: "mk_Piece(<pawn>, mk_Coordinate(6, 2), <white>)"To: "mk_Piece(<pawn>, mk_Coordinate(6, 3), <white>)"\n")log"));
  CHECK_THAT(log, has(R"("Winner: "<black>)"));
  CHECK(log.ends_with(R"("\n\n PGN:\n\n""f3 ""e5 ""g4 ""Qh4# ")"));
  CHECK_THAT(io.console, has("Start: game\n") and has("Winner: <black>") and has("End: game\n"));

  // As published, the mate is dropped and Black moves again.
  Runner{original, io, "on"}.Run();
  CHECK(logged_moves(io.files[Runner::output_file]) == std::vector<String>{"f3", "e5", "g4", "Nc6"});
}

}  // namespace chess_spec::testing
