// Tests a generator of knight moves against the specification. It forgets pins and checks, so RapidCheck finds a
// game in which it is wrong, shrinks that, and prints it as PGN.

#include <chess_spec/properties/generators/generators.hpp>
#include <cstdlib>
#include <set>

using namespace chess_spec;

std::set<Coordinate> my_knight_moves(const Board& board, Piece knight) {
  std::set<Coordinate> targets;
  for (int x = 1; x <= 8; ++x) {
    for (int y = 1; y <= 8; ++y) {
      const bool own_piece = exists(board.board_state, square_is({x, y}) and color_is(knight.color));
      if (std::abs((x - knight.square.x) * (y - knight.square.y)) == 2 and not own_piece) targets.insert({x, y});
    }
  }
  return targets;
}

int main() {
  const bool agrees = rc::check("my knights move as the specification's do", [] {
    const Rules rules = Rules::fide();
    for (const Game& game : properties::positions_of(rules, *properties::legal_game(rules))) {
      for (const Piece knight : filter(game.board.board_state, type_is(PieceType::knight) and color_is(game.turn))) {
        std::set<Coordinate> expected;
        for (const Move& mov : BM{rules}.possible_moves(game.board, knight)) expected.insert(mov.to_.square);
        RC_ASSERT(my_knight_moves(game.board, knight) == expected);
      }
    }
  });
  return agrees ? EXIT_SUCCESS : EXIT_FAILURE;
}
