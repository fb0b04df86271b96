#pragma once

#include <optional>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/writer.hpp"

namespace chess_spec::traces::detail {

/// Follows the move numbers of one line. It counts in plies, as first_ply() does.
class MoveNumbering {
 public:
  /// A game from a set-up position may start from any number.
  MoveNumbering(const Game& start, bool set_up) : first_{first_ply(start)}, free_{set_up} {}

  /// If the number of the move after so many plies breaks the count, gives the one that was due. The count then goes on
  /// from either, so that one break is reported once.
  std::optional<MoveNumber> check(MoveNumber number, int plies);

 private:
  int first_;
  int shift_ = 0;  ///< of the written numbers, since the last break
  bool free_;
};

}  // namespace chess_spec::traces::detail
