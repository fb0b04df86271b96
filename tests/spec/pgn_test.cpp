// Class PGN: reading moves, and its string library.

#include "chess_spec/spec/pgn.hpp"

#include <string_view>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "helpers/positions.hpp"
#include "helpers/violated.hpp"

namespace chess_spec::testing {

TEST_CASE("Under both rule sets a move's piece is found by its letter, file or rank", "[spec]") {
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

}  // namespace chess_spec::testing
