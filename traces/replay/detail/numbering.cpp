#include "chess_spec/traces/replay/detail/numbering.hpp"

#include <optional>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/pgn/detail/move_numbers.hpp"
#include "chess_spec/traces/pgn/game.hpp"

namespace chess_spec::traces::detail {
namespace {

/// A number with one dot may be either side's.
bool may_number(MoveNumber number, int ply) {
  const MoveNumber due = number_of_ply(ply);
  return number.value == due.value and (due.for_black or not number.for_black);
}

}  // namespace

MoveNumbering::MoveNumbering(const Game& start, bool set_up)
    : first_ply_{first_ply(start)}, takes_any_number_{set_up} {}

std::optional<MoveNumber> MoveNumbering::check(MoveNumber number, int plies) {
  if (takes_any_number_) {
    first_ply_ += 2 * (number.value - (first_ply_ + plies) / 2);
    takes_any_number_ = false;
  }
  const int ply = first_ply_ + plies;
  if (may_number(number, ply + shift_)) return nil;
  if (may_number(number, ply)) {
    shift_ = 0;
    return nil;
  }
  const MoveNumber due{.value = (ply + shift_) / 2, .for_black = ply % 2 == 1};
  shift_ = 2 * number.value + (number.for_black ? 1 : 0) - ply;
  return due;
}

}  // namespace chess_spec::traces::detail
