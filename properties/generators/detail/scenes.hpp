#pragma once

// Positions with a move, from which the arguments of one call are taken. These draw, as in draw.hpp.

#include <cstdint>
#include <map>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties::detail {

/// It may break any invariant.
struct Scene {
  Set<Piece> pieces;
  History history;
  Color turn;
  Move move;
};

/// What a scene is about: a piece of one type, or of any, in a crowd; or from `ordinary` on, a move in a game.
enum class Focus : std::uint8_t {
  bishop,
  king,
  knight,
  pawn,
  queen,
  rook,
  crowd,
  ordinary,
  castling,
  en_passant,
  double_step,
  promotion,
  twins,
  ending
};

Coordinate near(Coordinate square);
Move plausible_move(Piece piece);
void add_a_bystander(Scene& scene);
Scene draw_scene(Focus focus);

}  // namespace chess_spec::properties::detail
