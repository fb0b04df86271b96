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

// These two draw, as in chance.hpp.

/// The scene as it is, or with one thing changed, which often breaks a precondition or an invariant.
Scene varied(Scene scene);
/// A piece of this type anywhere, with others close by.
Scene crowd_around(PieceType type);

}  // namespace chess_spec::crosscheck
