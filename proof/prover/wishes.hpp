#pragma once

// What a reader would like of an example. No verdict rests on this: the ordinary model judges each example.

#include <vector>

#include "chess_spec/proof/symbolic/logic.hpp"
#include "chess_spec/spec/game.hpp"

namespace chess_spec::detail::proof {

struct Wishes {
  /// A game in scope has none of the flaws of FIDE`first_flaw in its material, its checks or its en passant square.
  Condition is_a_set_up;
  /// The most wanted first: a short history that fits the board, and no promoted pieces.
  std::vector<Condition> looks_natural;
};

Wishes wishes_for(const Game& game);

}  // namespace chess_spec::detail::proof
