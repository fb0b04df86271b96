#pragma once

// The scopes of `check --exhaustive`: families of positions that are small enough to try them all. The implicit
// definitions list their cases, so a fault in the model hides none.

#include <functional>
#include <vector>

#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::properties::detail {

/// A scope shows each of its cases to an examiner. In these calls `position` is where `game` leads.
class Examiner {
 public:
  virtual ~Examiner() = default;
  /// Counts the position, and checks whether the game has ended there.
  virtual void ending(const RandomGame& game, const Game& position) = 0;
  /// Checks the position's moves, and what each one does.
  virtual void moves(const RandomGame& game, const Game& position) = 0;
  /// Counts a board that need not be a position, and checks the moves of one piece on it.
  virtual void piece(const Set<Piece>& pieces, Piece piece) = 0;
};

struct Scope {
  Property about;                                 ///< the scope's name and description
  int parts;                                      ///< its cases come in this many parts, which the jobs share out
  std::function<void(int part, Examiner&)> show;  ///< shows the cases of one part, counted from 0
};

const std::vector<Scope>& scopes();

}  // namespace chess_spec::properties::detail
