#pragma once

// Follows the move numbers that are written in one line of a game, and notices where they break the count.

#include <optional>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

class MoveNumbering {
 public:
  /// A game from a set-up position may start from any number.
  MoveNumbering(const Game& start, bool set_up);

  /// If the number of the move after so many plies breaks the count, gives the one that was due. The count may then go
  /// on from either, so that one break is reported once.
  std::optional<MoveNumber> check(MoveNumber number, int plies);

 private:
  int first_ply_;  ///< as first_ply() counts
  int shift_ = 0;  ///< how many plies the written numbers have been ahead since the last break
  bool takes_any_number_;
};

}  // namespace chess_spec::traces::detail
