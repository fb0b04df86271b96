#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/generators.hpp"

namespace chess_spec::properties::detail {
namespace {

template <class Part>
auto part_of_game(Part part) {
  return rc::gen::map(legal_position(), part);
}

}  // namespace

rc::Gen<PieceType> arbitrary(For<PieceType> /*type*/) { return any_piece_type(); }
rc::Gen<Color> arbitrary(For<Color> /*type*/) { return any_color(); }
rc::Gen<Coordinate> arbitrary(For<Coordinate> /*type*/) { return any_coordinate(); }
rc::Gen<PawnDirection> arbitrary(For<PawnDirection> /*type*/) { return any_pawn_direction(); }
rc::Gen<Piece> arbitrary(For<Piece> /*type*/) { return any_piece(); }
rc::Gen<Obstacle> arbitrary(For<Obstacle> /*type*/) { return any_obstacle(); }
rc::Gen<Move> arbitrary(For<Move> /*type*/) { return any_move(); }
rc::Gen<BoardState> arbitrary(For<BoardState> /*type*/) {
  return part_of_game([](const Game& game) { return game.board.board_state; });
}
rc::Gen<History> arbitrary(For<History> /*type*/) {
  return part_of_game([](const Game& game) { return game.board.history; });
}
rc::Gen<Board> arbitrary(For<Board> /*type*/) {
  return part_of_game([](const Game& game) { return game.board; });
}
rc::Gen<Scoresheet> arbitrary(For<Scoresheet> /*type*/) {
  return part_of_game([](const Game& game) { return game.scoresheet; });
}
rc::Gen<Game> arbitrary(For<Game> /*type*/) { return legal_position(); }
rc::Gen<Outcome> arbitrary(For<Outcome> /*type*/) { return up_to(Outcome::remis); }
rc::Gen<Winner> arbitrary(For<Winner> /*type*/) { return any_winner(); }
rc::Gen<Ending> arbitrary(For<Ending> /*type*/) { return up_to(Ending::seventy_five_moves); }
rc::Gen<Claim> arbitrary(For<Claim> /*type*/) { return up_to(Claim::fifty_moves); }
rc::Gen<Flaw> arbitrary(For<Flaw> /*type*/) { return up_to(Flaw::en_passant_square); }
rc::Gen<SetUp> arbitrary(For<SetUp> /*type*/) { return valid_set_up(); }
rc::Gen<Correction> arbitrary(For<Correction> /*type*/) { return up_to(Correction::san_writing); }
rc::Gen<RandomGame> arbitrary(For<RandomGame> /*type*/) { return legal_game(); }

rc::Gen<OptionalCoordinate> arbitrary(For<OptionalCoordinate> /*type*/) {
  return rc::gen::map(or_nil(any_coordinate()),
                      [](std::optional<Coordinate> c) { return c ? OptionalCoordinate{*c} : nil; });
}

/// One that SAN::spell writes and SAN::parse reads back.
rc::Gen<SanMove> arbitrary(For<SanMove> /*type*/) {
  return rc::gen::exec([]() -> SanMove {
    const auto sign = *or_nil(rc::gen::element('+', '#'));
    if (one_in(10)) return {.type = PieceType::king, .castling_x = *rc::gen::element(3, 7), .sign = sign};
    SanMove san{*any_piece_type(),
                *or_nil(between(1, 8)),
                *or_nil(between(1, 8)),
                one_in(2),
                *any_coordinate(),
                nil,
                nil,
                sign};
    if (san.type == PieceType::pawn) san.promotion = *or_nil(rc::gen::distinctFrom(any_piece_type(), PieceType::pawn));
    return san;
  });
}

/// Shrinks towards fide.
rc::Gen<Rules> arbitrary(For<Rules> /*type*/) {
  return rc::gen::exec([] {
    Rules rules = one_in(4) ? Rules::original() : Rules::fide();
    for (int i = *between(0, 3); i > 0; --i) rules = rules.without(*up_to(Correction::san_writing));
    return rules;
  });
}

}  // namespace chess_spec::properties::detail
