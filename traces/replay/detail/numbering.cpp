#include "chess_spec/traces/replay/detail/numbering.hpp"

#include <optional>
#include <utility>

#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {

std::optional<MoveNumber> MoveNumbering::check(MoveNumber number, int plies) {
  if (std::exchange(free_, false)) first_ += 2 * (number.value - (first_ + plies) / 2);
  const int ply = first_ + plies;
  const auto fits = [&](int at) { return at / 2 == number.value and (at % 2 == 1 or not number.for_black); };
  if (fits(ply + shift_)) return nil;
  const int due = ply + std::exchange(shift_, 0);
  if (fits(ply)) return nil;
  shift_ = 2 * number.value + (number.for_black ? 1 : 0) - ply;
  return MoveNumber{due / 2, ply % 2 == 1};
}

}  // namespace chess_spec::traces::detail
