#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "chess_spec/spec/game.hpp"

namespace chess_spec::crosscheck {

/// A position and a move, from which the arguments of one call are taken. It may break any invariant.
struct Scene {
  Set<Piece> pieces;
  History history;
  Color turn;
  Move move;
};

/// What a scene's move is or brings about.
enum class Feature : std::uint8_t {
  castling,
  hindered_castling,
  king_step,
  en_passant,
  double_step,
  promotion,
  mate,
  stalemate,
  other
};

/// No list in it is empty.
using Scenes = std::map<Feature, std::vector<Scene>>;

/// From random games, and from set-ups that games seldom reach.
Scenes collect_scenes(Rules rules, std::uint64_t seed);

// The rest draw, as in chance.hpp.

/// The scene as it is, or with a few things changed, the last of which may break a precondition or an invariant.
Scene varied(Scene scene);
/// A piece of this type anywhere, with others close by.
Scene crowd_around(PieceType type);
/// With a second piece that reaches the target, and differs from the mover in its square, and at times in more.
Scene with_twin(Scene scene);
/// To a square that the piece could reach on an empty board, or to one close by.
Move plausible_move(Piece piece);

}  // namespace chess_spec::crosscheck
