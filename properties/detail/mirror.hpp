#pragma once

// The mirror image of the model's values: the colours swapped, and the board upside down. The Laws treat both alike.

#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

Piece mirrored(Piece piece);
Move mirrored(const Move& mov);
Game mirrored(const Game& game);

template <class T>
Set<T> mirrored(const Set<T>& values) {
  return image(values, [](const T& value) { return mirrored(value); });
}

}  // namespace chess_spec::properties::detail
