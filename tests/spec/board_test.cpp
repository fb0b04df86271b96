// Class BM. What is tested here holds under both rule sets.

#include "chess_spec/spec/board.hpp"

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

#define BOTH_RULE_SETS                          \
  const Rules rules = GENERATE(fide, original); \
  const BM module { rules }

TEST_CASE("The default board is the initial position, with no history", "[spec]") {
  const Board start = BM::default_board();
  CHECK(start.board_state == pieces("Ra1 Nb1 Bc1 Qd1 Ke1 Bf1 Ng1 Rh1 Pa2 Pb2 Pc2 Pd2 Pe2 Pf2 Pg2 Ph2 "
                                    "ra8 nb8 bc8 qd8 ke8 bf8 ng8 rh8 pa7 pb7 pc7 pd7 pe7 pf7 pg7 ph7"));
  CHECK(card(start.board_state) == 32);
  CHECK(start.history.empty());
}

TEST_CASE("A move replaces its piece, removes a captured one, and heads the history", "[spec]") {
  BOTH_RULE_SETS;
  const Board moved = module.move(board("Ka2 Rb3 pd7 kh7"), move("Rb3", "d3"));
  CHECK(moved.board_state == pieces("Ka2 Rd3 pd7 kh7"));
  const Board captured = module.move(moved, move("Rd3", "d7"));
  CHECK(captured.board_state == pieces("Ka2 Rd7 kh7"));
  CHECK(captured.history == History{move("Rd3", "d7"), move("Rb3", "d3")});
}

TEST_CASE("Check is given directly or by discovery, and by a pinned piece too", "[spec]") {
  BOTH_RULE_SETS;
  CHECK_FALSE(BM::in_check(BM::default_board().board_state, Color::white));
  CHECK(BM::in_check(pieces("Ke2 re7"), Color::white));
  CHECK_FALSE(BM::in_check(pieces("Ke2 Re7"), Color::white));
  CHECK_FALSE(BM::in_check(pieces("Ke2 pe3"), Color::white));
  CHECK(BM::in_check(pieces("Ke2 nd4 kd8 Rd1"), Color::white));
  const Board masked = board("Ke2 ne5 re7 kh7");
  CHECK_FALSE(BM::in_check(masked.board_state, Color::white));
  CHECK(BM::in_check(module.move(masked, move("ne5", "g6")).board_state, Color::white));
}

TEST_CASE("No move may leave the king in check", "[spec]") {
  BOTH_RULE_SETS;
  CHECK(targets(module.possible_moves(board("Ke2 Ne4 re7"), piece("Ne4"))).empty());
  CHECK(targets(module.possible_moves(board("Ke2 Re4 re6"), piece("Re4"))) == "e3 e5 e6");
  CHECK(targets(module.possible_moves(board("Ke2 re7"), piece("Ke2"))) == "d1 d2 d3 f1 f2 f3");
  CHECK(targets(module.possible_moves(board("Ke2 Pa2 re7"), piece("Pa2"))).empty());
  CHECK(targets(module.possible_moves(board("Ke2 Bg5 re7"), piece("Bg5"))) == "e3 e7");
}

TEST_CASE("A pawn makes a double step from its first rank only, onto an empty square", "[spec]") {
  BOTH_RULE_SETS;
  CHECK(targets(module.possible_moves(BM::default_board(), piece("Pc2"))) == "c3 c4");
  CHECK(targets(module.possible_moves(BM::default_board(), piece("pc7"))) == "c5 c6");
  CHECK(targets(module.possible_moves(board("Ka2 Pc3"), piece("Pc3"))) == "c4");
  CHECK(targets(module.possible_moves(board("Ka2 Pc2 nc4"), piece("Pc2"))) == "c3");
}

TEST_CASE("En passant is open for one move, to a pawn beside the double step", "[spec]") {
  BOTH_RULE_SETS;
  const Board ready = after("e4 a6 e5 d5", "", rules).board;
  CHECK(targets(module.possible_moves(ready, piece("Pe5"))) == "d6 e6");
  CHECK(module.move(ready, move("Pe5", "d6")).board_state == ((ready.board_state - pieces("Pe5 pd5")) | pieces("Pd6")));
  CHECK(targets(module.possible_moves(after("a3 d5 a4 d4 e4", "", rules).board, piece("pd4"))) == "d3 e3");
  for (const char* closed : {"e4 a6 e5 d5 a3 a5", "e4 d6 e5 d5", "e4 a6 e5 c5"}) {
    CHECK(targets(module.possible_moves(after(closed, "", rules).board, piece("Pe5"))) == "e6");
  }
}

TEST_CASE("On every file a pawn must become one of four pieces", "[spec]") {
  BOTH_RULE_SETS;
  for (const Color color : {Color::white, Color::black}) {
    for (int x = 1; x <= 8; ++x) {
      const Piece pawn{PieceType::pawn, {x, color == Color::white ? 7 : 2}, color};
      const Board before{Set{pawn, Piece{PieceType::king, {4, 4}, color}}, {}};
      const auto promoted = [&](PieceType type) {
        return Move{pawn, {type, {x, color == Color::white ? 8 : 1}, color}};
      };
      const auto moves = module.possible_moves(before, pawn);
      REQUIRE(moves == image(Set{PieceType::queen, PieceType::rook, PieceType::bishop, PieceType::knight}, promoted));
      for (const Move& mov : moves) REQUIRE(module.move(before, mov).board_state.contains(mov.to_));
    }
  }
}

TEST_CASE("Castling moves king and rook, as two entries of the history", "[spec]") {
  BOTH_RULE_SETS;
  const Board ready = board("Ke1 Ra1 Rh1 ke8 ra8 rh8");
  CHECK(targets(module.castling_possible(ready, piece("Ke1"))) == "c1 g1");
  CHECK(targets(module.castling_possible(ready, piece("ke8"))) == "c8 g8");
  const Board short_side = module.move(ready, move("Ke1", "g1"));
  CHECK(short_side.board_state == pieces("Kg1 Ra1 Rf1 ke8 ra8 rh8"));
  CHECK(short_side.history == History{move("Rh1", "f1"), move("Ke1", "g1")});
  CHECK(module.move(ready, move("ke8", "c8")).board_state == pieces("Ke1 Ra1 Rh1 kc8 rd8 rh8"));
}

TEST_CASE("A king or rook that has moved cannot castle, even from home again", "[spec]") {
  BOTH_RULE_SETS;
  const auto castlings_after = [&](const Move& out, bool back) {
    const Board away = module.move(board("Ke1 Ra1 Rh1"), out);
    return targets(module.castling_possible(back ? module.move(away, {out.to_, out.from}) : away, piece("Ke1")));
  };
  CHECK(castlings_after(move("Rh1", "h2"), false) == "c1");
  CHECK(castlings_after(move("Rh1", "h2"), true) == "c1");
  CHECK(castlings_after(move("Ra1", "b1"), true) == "g1");
  CHECK(castlings_after(move("Ke1", "e2"), true).empty());
}

TEST_CASE("Castling needs empty squares up to the rook, and safe ones for the king alone", "[spec]") {
  BOTH_RULE_SETS;
  const auto castlings_with = [&](const std::string& other) {
    return targets(module.castling_possible(board("Ke1 Ra1 Rh1 kb6 " + other), piece("Ke1")));
  };
  for (const char* file : {"b", "c", "d", "f", "g"}) {
    for (const std::string blocker : {"N", "B", "n", "b"})
      CHECK(castlings_with(blocker + file + "1") == (*file < 'e' ? "g1" : "c1"));
  }
  const std::map<std::string, std::string> under_attack{{"ra5", "c1 g1"}, {"rb5", "c1 g1"}, {"rc5", "g1"},
                                                        {"rd5", "g1"},    {"re5", ""},      {"rf5", "c1"},
                                                        {"rg5", "c1"},    {"rh5", "c1 g1"}};
  for (const auto& [attacker, expected] : under_attack) CHECK(castlings_with(attacker) == expected);
}

TEST_CASE("BM's helpers measure, step and combine as published", "[spec]") {
  CHECK(BM::distance(square("b2"), square("a5")) == std::pair{-1, 3});
  CHECK(std::vector{BM::round_step(-7), BM::round_step(-1), BM::round_step(0), BM::round_step(2)} ==
        std::vector{-1, -1, 0, 1});
  CHECK(BM::step(square("d4"), square("a8")) == square("c5"));
  CHECK(names(BM::coords_between(square("e1"), square("a1"))) == "b1 c1 d1");
  CHECK(names(BM::coords_between(square("a1"), square("c3"))) == "b2 c3");  // with its end, as published
  CHECK(BM::sets_combine_tuple(Set{1, 2}, Set{'a'}) == Set{std::pair{1, 'a'}, std::pair{2, 'a'}});
  CHECK(BM::find_piece(pieces("Ke1 ke8"), [](Piece p) { return p.color == Color::black; }) == piece("ke8"));
}

}  // namespace chess_spec::testing
