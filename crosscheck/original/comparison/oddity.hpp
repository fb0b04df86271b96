#pragma once

// How far a disagreement is from the chess that its reader knows. A report shows the least odd one.

#include <compare>

#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"

namespace chess_spec::crosscheck {

struct Oddity {
  int kings_amiss = 0;      ///< how many are missing, or too many
  bool impossible = false;  ///< no game has the position
  bool unlawful = false;    ///< the move is none of chess, or the expected answer rests on a defect

  auto operator<=>(const Oddity& other) const = default;  // NOLINT(readability-implicit-bool-conversion): generated
};

Oddity oddity_of(const Question& asked, const Answer& expected);

}  // namespace chess_spec::crosscheck
