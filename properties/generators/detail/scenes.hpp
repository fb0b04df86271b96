#pragma once

// A scene is a board with a move on it, from which all the arguments of one call of the model are taken, so that they
// fit each other. The functions here run inside rc::gen::exec, as draw.hpp explains.

#include <cstdint>

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

/// The parts stand apart, since a scene may break the invariants of Board and Game.
struct Scene {
  Set<Piece> pieces;
  History history;
  Color turn;
  Move move;
  Variant variant = Variant::standard;
};

/// What a scene is about.
enum class Focus : std::uint8_t {
  // A piece of this type among a few random others, in a position that no game need reach.
  bishop,
  king,
  knight,
  pawn,
  queen,
  rook,
  any_piece,
  // A move of this kind in a legal position. The move itself may be illegal.
  ordinary,  ///< neither castling nor en passant
  castling,
  en_passant,
  double_step,
  promotion,
  like_pieces,  ///< an ordinary move among several pieces of one kind
  ending,       ///< a move that leaves no legal reply
};

/// Whether the focus is on a move in a legal position, and not on a piece among random others.
bool is_in_a_game(Focus focus);

/// Whether the scene's move is written as a castling of its variant, legal or not.
bool is_castling(const Scene& scene);

Scene draw_scene(Variant variant, Focus focus);

/// Another square, at most two files and two ranks away.
Coordinate draw_square_near(Coordinate square);

/// A move to a square that the piece could reach on an empty board, or to one close by.
Move draw_plausible_move(Piece piece);

/// Adds a random piece, mostly near one end of the move, unless its square is taken.
void add_a_bystander(Scene& scene);

}  // namespace chess_spec::properties::detail
