// What the level audit finds when the model runs under its implicit definitions.

#include <string_view>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "helpers/positions.hpp"
#include "helpers/violated.hpp"

namespace chess_spec::testing {

TEST_CASE("Only an audit objects to a defect, and names the move that is extra or missing", "[spec]") {
  const Board blocked = board("Ke1 Pf2 Nf3");
  CHECK(targets(BM{original}.possible_moves(blocked, piece("Pf2"))) == "f4");
  const contracts::Checking checking{contracts::Level::audit()};
  try {
    static_cast<void>(BM{original}.possible_moves(blocked, piece("Pf2")));
    FAIL("the answer that was remembered passed the audit");
  } catch (const contracts::Violation& violation) {
    CHECK(violation.kind() == contracts::Kind::postcondition);
    CHECK(violation.name() == "post_pawn_move_two");
    CHECK(violation.function() == "BM`pawn_move_two");
    CHECK(violation.evidence().at(0).name == "extra");
    CHECK(violation.evidence().at(0).value == contracts::show(Set{move("Pf2", "f4")}));
  }
}

TEST_CASE("in_check answers the same with remembered answers as in an audit, wherever a third piece stands", "[spec]") {
  const Piece king = piece(GENERATE("Ka1", "ke4"));
  const Color other = PM::opposite_color(king.color);
  const Color third = GENERATE(Color::white, Color::black);
  Set<Coordinate> free;
  for (const int x : range(1, 8)) free = free | image(range(1, 8), [&](int y) { return Coordinate{x, y}; });
  free = free - Set{king.square};
  for (const Coordinate from : free) {
    const auto checks_past = [&](Coordinate square) {
      return BM::in_check(Set{king, Piece{PieceType::queen, from, other}, Piece{PieceType::rook, square, third}},
                          king.color);
    };
    const auto remembered = filter(free - Set{from}, checks_past);
    const contracts::Checking checking{contracts::Level::audit()};
    CAPTURE(king, from, third);
    CHECK(remembered == filter(free - Set{from}, checks_past));
  }
}

TEST_CASE("At audit a function that gives no result breaks its implicit definition", "[spec]") {
  const Game game = after("e4 d5");
  CHECK(VIOLATED(PGN{original}.string_to_move(game, "e8=")) == "sequence application");
  const contracts::Checking checking{contracts::Level::audit()};
  CHECK(VIOLATED(PGN{original}.string_to_move(game, "e8=")) == "post_string_to_move");
  CHECK(VIOLATED(PGN{fide}.string_to_move(game, "e8=")) == "pre_string_to_move");
}

}  // namespace chess_spec::testing
