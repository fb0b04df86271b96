// Part of fide.hpp. Article 2: the board, and the initial position.

#include <cstdlib>
#include <vector>

#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/prelude.hpp"

namespace chess_spec::FIDE {

Color opponent(Color color) { return color == Color::white ? Color::black : Color::white; }

/// 2.1: a grid of 8 x 8 squares.
Set<Coordinate> squares() {
  static const auto all = dunion(range(1, 8), [](int x) {
    return image(range(1, 8), [&](int y) { return Coordinate{detail::Stored{}, x, y}; });
  });
  return all;
}

int files_apart(Coordinate a, Coordinate b) { return std::abs(a.x - b.x); }
int ranks_apart(Coordinate a, Coordinate b) { return std::abs(a.y - b.y); }

/// The square's rank as one player counts, from 1 on their own side to 8 on the opponent's.
int own_rank(Color color, Coordinate c) { return color == Color::white ? c.y : 9 - c.y; }
int ranks_ahead(Piece p, Coordinate c) { return own_rank(p.color, c) - own_rank(p.color, p.square); }

/// The squares on the straight line from a to b that are nearer to each than they are to one another.
Set<Coordinate> squares_between(Coordinate a, Coordinate b) {
  static const detail::Table answer{+[](Coordinate a, Coordinate b) {
    const auto distance = [](Coordinate c, Coordinate d) { return files_apart(c, d) + ranks_apart(c, d); };
    return filter(squares(), [&](Coordinate c) {
      const bool in_line = (c.x - a.x) * (b.y - a.y) == (c.y - a.y) * (b.x - a.x);
      return in_line and distance(a, c) < distance(a, b) and distance(c, b) < distance(a, b);
    });
  }};
  return answer(a, b);
}

Set<Piece> pieces_on(const Set<Piece>& pieces, Coordinate c) { return filter(pieces, square_is(c)); }
Set<Piece> pieces_between(const Set<Piece>& pieces, Coordinate a, Coordinate b) {
  return filter(pieces, square_in(squares_between(a, b)));
}

/// 2.3: each side's pieces on its first rank, from the a-file to the h-file, and its pawns on the second.
Set<Piece> initial_position() {
  using enum PieceType;
  const std::vector first_rank{rook, knight, bishop, queen, king, bishop, knight, rook};
  return dunion(Set{Color::white, Color::black}, [&](Color color) {
    const auto at_home = filter(squares(), [&](Coordinate c) { return own_rank(color, c) <= 2; });
    return image(at_home, [&](Coordinate c) {
      return Piece{own_rank(color, c) == 1 ? at(first_rank, c.x) : pawn, c, color};
    });
  });
}

/// No rule asks the model about a diagonal.
bool post_coords_between(Coordinate a, Coordinate b, const Set<Coordinate>& result) {
  DEFINE(post_coords_between, a, b, result) {
    return (a.x != b.x and a.y != b.y) or
           EXACTLY("FIDE 2.4", "these are the squares in between, on the file or rank", result, squares_between(a, b));
  };
}

bool post_default_board(const Board& result) {
  DEFINE(post_default_board, result) {
    return EXACTLY("FIDE 2.3", "the pieces stand in the initial position", Set<Piece>{result.board_state},
                   initial_position()) and
           LAW("FIDE 2.3", "no move has been made", result.history.empty());
  };
}

bool post_default_game(const Game& result) {
  DEFINE(post_default_game, result) {
    return post_default_board(result.board) and
           LAW("FIDE 1.2", "White makes the first move", result.turn == Color::white) and
           LAW("PGN 16.1.3", "the counts of moves are at their start", result.scoresheet == Scoresheet(0, 1, {}));
  };
}

}  // namespace chess_spec::FIDE
