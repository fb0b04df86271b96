#pragma once

// Says why two answers differ: what the Laws make of the move, and which pieces the difference depends on.

#include <string>
#include <utility>
#include <vector>

#include "chess_spec/crosscheck/original/comparison/disagreement.hpp"
#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/piece_types.hpp"

namespace chess_spec::crosscheck {

struct DisagreementReason {
  std::string sentences;            ///< empty if there is nothing to say
  std::vector<Coordinate> squares;  ///< that they name
};

/// A piece is named only if the same question without it is among those on which both sides are `agreeing`.
DisagreementReason reason_for(const Disagreement& found, const std::vector<std::pair<Question, Answer>>& agreeing);

}  // namespace chess_spec::crosscheck
