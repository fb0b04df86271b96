// VDM++ class PM, from Piece.vdmpp.

#include "chess_spec/spec/piece.hpp"

#include "chess_spec/spec/prelude.hpp"

namespace chess_spec {

/// PM`Coordinate. Both fields are of type nat1.
Coordinate::Coordinate(int x, int y) : x{x}, y{y} {
  if (x < 1 or y < 1) detail::fail_type("nat1", "a coordinate is below 1");
  INVARIANT_ALWAYS(PM::inv_Coordinate, x, y);
}
bool PM::inv_Coordinate(int x, int y) {
  DEFINE(inv_Coordinate, x, y) {
    return LAW("FIDE 2.1", "the board has eight files", x < 9) and LAW("FIDE 2.1", "the board has eight ranks", y < 9);
  };
}

/// PM`PawnDirection
PawnDirection::PawnDirection(int dir) : dir_{dir} { INVARIANT(PM::inv_PawnDirection, dir); }
bool PM::inv_PawnDirection(int dir) {
  DEFINE(inv_PawnDirection, dir) {
    return LAW("FIDE 3.7.1", "a pawn goes up or down the board, a rank at a time", dir == -1 or dir == 1);
  };
}

/// PM`type_based_moves. The squares that a piece reaches by its ordinary move.
Set<Coordinate> PM::type_based_moves(Piece p, const ObstacleSet& os) {
  DEFINE(type_based_moves, p, os) {
    switch (p.type) {
      case PieceType::pawn: return pawn_move_pattern(p, os);
      case PieceType::rook: return rook_move_pattern(p, os);
      case PieceType::knight: return knight_move_pattern(p, os);
      case PieceType::bishop: return bishop_move_pattern(p, os);
      case PieceType::queen: return queen_move_pattern(p, os);
      case PieceType::king: return king_move_pattern(p, os);
    }
    detail::fail_type("PieceType", "the value is not one of the six");
  }
  REMEMBERED();
}

/// PM`rook_move_pattern. Along its file and rank (FIDE 3.3).
Set<Coordinate> PM::rook_move_pattern(Piece p, const ObstacleSet& os) {
  DEFINE(rook_move_pattern, p, os) {
    PRE(pre_rook_move_pattern, p, os);
    return dunion({
        possible_moves_direction(p, os, {0, 1}),
        possible_moves_direction(p, os, {0, -1}),
        possible_moves_direction(p, os, {1, 0}),
        possible_moves_direction(p, os, {-1, 0}),
    });
  }
  AUDIT(FIDE::post_rook_move_pattern);
}
bool PM::pre_rook_move_pattern(Piece p, const ObstacleSet& os) {
  DEFINE(pre_rook_move_pattern, p, os) { return SAYS("the piece is a rook", p.type == PieceType::rook); };
}

/// PM`bishop_move_pattern. Along its diagonals (FIDE 3.2).
Set<Coordinate> PM::bishop_move_pattern(Piece p, const ObstacleSet& os) {
  DEFINE(bishop_move_pattern, p, os) {
    PRE(pre_bishop_move_pattern, p, os);
    return dunion({
        possible_moves_direction(p, os, {1, 1}),
        possible_moves_direction(p, os, {-1, -1}),
        possible_moves_direction(p, os, {-1, 1}),
        possible_moves_direction(p, os, {1, -1}),
    });
  }
  AUDIT(FIDE::post_bishop_move_pattern);
}
bool PM::pre_bishop_move_pattern(Piece p, const ObstacleSet& os) {
  DEFINE(pre_bishop_move_pattern, p, os) { return SAYS("the piece is a bishop", p.type == PieceType::bishop); };
}

/// PM`queen_move_pattern. Along its file, rank and diagonals (FIDE 3.4).
Set<Coordinate> PM::queen_move_pattern(Piece p, const ObstacleSet& os) {
  DEFINE(queen_move_pattern, p, os) {
    PRE(pre_queen_move_pattern, p, os);
    return dunion({
        possible_moves_direction(p, os, {0, 1}),
        possible_moves_direction(p, os, {0, -1}),
        possible_moves_direction(p, os, {1, 0}),
        possible_moves_direction(p, os, {-1, 0}),
        possible_moves_direction(p, os, {1, 1}),
        possible_moves_direction(p, os, {-1, -1}),
        possible_moves_direction(p, os, {-1, 1}),
        possible_moves_direction(p, os, {1, -1}),
    });
  }
  AUDIT(FIDE::post_queen_move_pattern);
}
bool PM::pre_queen_move_pattern(Piece p, const ObstacleSet& os) {
  DEFINE(pre_queen_move_pattern, p, os) { return SAYS("the piece is a queen", p.type == PieceType::queen); };
}

/// PM`knight_move_pattern. Two squares one way and one across (FIDE 3.6).
Set<Coordinate> PM::knight_move_pattern(Piece p, const ObstacleSet& os) {
  DEFINE(knight_move_pattern, p, os) {
    PRE(pre_knight_move_pattern, p, os);
    return without_nil({
        possible_move_direction(p, os, {1, 2}),
        possible_move_direction(p, os, {-1, 2}),
        possible_move_direction(p, os, {1, -2}),
        possible_move_direction(p, os, {-1, -2}),
        possible_move_direction(p, os, {2, 1}),
        possible_move_direction(p, os, {-2, 1}),
        possible_move_direction(p, os, {2, -1}),
        possible_move_direction(p, os, {-2, -1}),
    });
  }
  AUDIT(FIDE::post_knight_move_pattern);
}
bool PM::pre_knight_move_pattern(Piece p, const ObstacleSet& os) {
  DEFINE(pre_knight_move_pattern, p, os) { return SAYS("the piece is a knight", p.type == PieceType::knight); };
}

/// PM`king_move_pattern. To an adjoining square (FIDE 3.8.1).
Set<Coordinate> PM::king_move_pattern(Piece p, const ObstacleSet& os) {
  DEFINE(king_move_pattern, p, os) {
    PRE(pre_king_move_pattern, p, os);
    return without_nil({
        possible_move_direction(p, os, {1, 0}),
        possible_move_direction(p, os, {-1, 0}),
        possible_move_direction(p, os, {0, 1}),
        possible_move_direction(p, os, {0, -1}),
        possible_move_direction(p, os, {1, 1}),
        possible_move_direction(p, os, {-1, 1}),
        possible_move_direction(p, os, {1, -1}),
        possible_move_direction(p, os, {-1, -1}),
    });
  }
  AUDIT(FIDE::post_king_move_pattern);
}
bool PM::pre_king_move_pattern(Piece p, const ObstacleSet& os) {
  DEFINE(pre_king_move_pattern, p, os) { return SAYS("the piece is a king", p.type == PieceType::king); };
}

/// PM`pawn_move_pattern. A single step or a capture (FIDE 3.7).
Set<Coordinate> PM::pawn_move_pattern(Piece p, const ObstacleSet& os) {
  DEFINE(pawn_move_pattern, p, os) {
    PRE(pre_pawn_move_pattern, p, os);
    return dunion({pawn_forward_case(p, os), pawn_diagonal_cases(p, os)});
  }
  AUDIT(FIDE::post_pawn_move_pattern);
}
bool PM::pre_pawn_move_pattern(Piece p, const ObstacleSet& os) {
  DEFINE(pre_pawn_move_pattern, p, os) { return SAYS("the piece is a pawn", p.type == PieceType::pawn); };
}

/// PM`pawn_forward_case. One step ahead, onto an empty square (FIDE 3.7.1).
Set<Coordinate> PM::pawn_forward_case(Piece p, const ObstacleSet& os) {
  DEFINE(pawn_forward_case, p, os) {
    PRE(pre_pawn_forward_case, p, os);
    return filter(without_nil({coordinate_factory(p.square.x, p.square.y + get_pawn_direction(p))}),
                  [&](Coordinate c) { return not exists(os, square_is(c)); });
  };
}
bool PM::pre_pawn_forward_case(Piece p, const ObstacleSet& os) {
  DEFINE(pre_pawn_forward_case, p, os) { return SAYS("the piece is a pawn", p.type == PieceType::pawn); };
}

/// PM`pawn_diagonal_cases. One step diagonally ahead, onto an opponent's piece (FIDE 3.7.3).
Set<Coordinate> PM::pawn_diagonal_cases(Piece p, const ObstacleSet& os) {
  DEFINE(pawn_diagonal_cases, p, os) {
    PRE(pre_pawn_diagonal_cases, p, os);
    return filter(without_nil({coordinate_factory(p.square.x + 1, p.square.y + get_pawn_direction(p)),
                               coordinate_factory(p.square.x - 1, p.square.y + get_pawn_direction(p))}),
                  [&](Coordinate c) { return exists(os, square_is(c) and color_is(opposite_color(p.color))); });
  };
}
bool PM::pre_pawn_diagonal_cases(Piece p, const ObstacleSet& os) {
  DEFINE(pre_pawn_diagonal_cases, p, os) { return SAYS("the piece is a pawn", p.type == PieceType::pawn); };
}

/// PM`possible_moves_direction. A line ends before a piece of one's own, or on an opponent's (FIDE 3.1, 3.5).
Set<Coordinate> PM::possible_moves_direction(Piece p, const ObstacleSet& os, Direction dir) {
  DEFINE_TAIL_RECURSIVE(possible_moves_direction, p, os, dir) {
    TAIL_MEASURE(measure_possible_moves_direction, p, os, dir);
    auto new_c = coordinate_factory(p.square.x + dir.first, p.square.y + dir.second);
    if (new_c == nil or exists(os, square_is(*new_c) and color_is(p.color))) return {};
    if (exists(os, square_is(*new_c) and color_is(opposite_color(p.color)))) return Set{*new_c};
    return Set{*new_c} | TAIL_CALL(possible_moves_direction, Piece{p.type, *new_c, p.color}, os, dir);
  };
}
/// Added: the files and ranks left before the edges that `dir` points to. It fails for mk_(0, 0), which never ends.
int PM::measure_possible_moves_direction(Piece p, const ObstacleSet& os, Direction dir) {
  DEFINE(measure_possible_moves_direction, p, os, dir) {
    return (dir.first > 0 ? 8 - p.square.x : p.square.x - 1) + (dir.second > 0 ? 8 - p.square.y : p.square.y - 1);
  };
}

/// PM`possible_move_direction. One step, unless it leaves the board or meets a piece of one's own (FIDE 3.1).
OptionalCoordinate PM::possible_move_direction(Piece p, const ObstacleSet& os, Direction dir) {
  DEFINE(possible_move_direction, p, os, dir) {
    auto new_c = coordinate_factory(p.square.x + dir.first, p.square.y + dir.second);
    if (new_c == nil or exists(os, square_is(*new_c) and color_is(p.color))) return nil;
    return *new_c;
  };
}

/// PM`coordinate_factory. The square, or nil off the board.
OptionalCoordinate PM::coordinate_factory(int x, int y) {
  DEFINE(coordinate_factory, x, y) {
    if (x > 0 and x < 9 and y > 0 and y < 9) return Coordinate{x, y};
    return nil;
  }
  UNLISTED();
}

/// PM`get_pawn_direction. White plays up the board.
PawnDirection PM::get_pawn_direction(Piece p) {
  DEFINE(get_pawn_direction, p) {
    PRE(pre_get_pawn_direction, p);
    return p.color == Color::white ? 1 : -1;
  }
  UNLISTED();
}
bool PM::pre_get_pawn_direction(Piece p) {
  DEFINE(pre_get_pawn_direction, p) { return SAYS("the piece is a pawn", p.type == PieceType::pawn); };
}

/// PM`opposite_color
Color PM::opposite_color(Color col) {
  DEFINE(opposite_color, col) { return col == Color::white ? Color::black : Color::white; }
  UNLISTED();
}

/// PM`colors
Set<Color> PM::colors() {
  DEFINE(colors) { return {Color::black, Color::white}; }
  UNLISTED();
}

/// PM`pieces_to_obstacles. Forgets each piece's type.
ObstacleSet PM::pieces_to_obstacles(const Set<Piece>& pieces) {
  DEFINE(pieces_to_obstacles, pieces) { return image(pieces, obstacle_of); }
  UNLISTED();
}

/// PM`obstacles_to_coord_set. Forgets each obstacle's colour.
Set<Coordinate> PM::obstacles_to_coord_set(const ObstacleSet& obstacles) {
  DEFINE(obstacles_to_coord_set, obstacles) { return image(obstacles, square_of); };
}

}  // namespace chess_spec
