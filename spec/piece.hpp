#pragma once

// How each piece moves, from Piece.vdmpp. piece.cpp describes each function.

#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/patterns.hpp"  // IWYU pragma: export
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec {

/// VDM++ class PM: how each piece moves, the special moves aside. It has no defect, so it holds no rules.
class PM {
 public:
  static constexpr const char* vdm_class = "PM";

  static Set<Coordinate> type_based_moves(Piece p, const ObstacleSet& os);
  static Set<Coordinate> rook_move_pattern(Piece p, const ObstacleSet& os);
  static Set<Coordinate> bishop_move_pattern(Piece p, const ObstacleSet& os);
  static Set<Coordinate> queen_move_pattern(Piece p, const ObstacleSet& os);
  static Set<Coordinate> knight_move_pattern(Piece p, const ObstacleSet& os);
  static Set<Coordinate> king_move_pattern(Piece p, const ObstacleSet& os);
  static Set<Coordinate> pawn_move_pattern(Piece p, const ObstacleSet& os);
  static Set<Coordinate> pawn_forward_case(Piece p, const ObstacleSet& os);
  static Set<Coordinate> pawn_diagonal_cases(Piece p, const ObstacleSet& os);
  static Set<Coordinate> possible_moves_direction(Piece p, const ObstacleSet& os, Direction dir);
  static OptionalCoordinate possible_move_direction(Piece p, const ObstacleSet& os, Direction dir);
  static OptionalCoordinate coordinate_factory(int x, int y);
  static PawnDirection get_pawn_direction(Piece p);
  static Color opposite_color(Color col);
  static Set<Color> colors();
  static ObstacleSet pieces_to_obstacles(const Set<Piece>& pieces);
  static Set<Coordinate> obstacles_to_coord_set(const ObstacleSet& obstacles);

  static bool inv_Coordinate(int x, int y);
  static bool inv_PawnDirection(int dir);
  static bool pre_rook_move_pattern(Piece p, const ObstacleSet& os);
  static bool pre_bishop_move_pattern(Piece p, const ObstacleSet& os);
  static bool pre_queen_move_pattern(Piece p, const ObstacleSet& os);
  static bool pre_knight_move_pattern(Piece p, const ObstacleSet& os);
  static bool pre_king_move_pattern(Piece p, const ObstacleSet& os);
  static bool pre_pawn_move_pattern(Piece p, const ObstacleSet& os);
  static bool pre_pawn_forward_case(Piece p, const ObstacleSet& os);
  static bool pre_pawn_diagonal_cases(Piece p, const ObstacleSet& os);
  static int measure_possible_moves_direction(Piece p, const ObstacleSet& os, Direction dir);
  static bool pre_get_pawn_direction(Piece p);
};

}  // namespace chess_spec
