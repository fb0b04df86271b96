#pragma once

// One question that VDMJ and the C++ answer differently.

#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"

namespace chess_spec::crosscheck {

struct Disagreement {
  Question asked;
  Answer yours;     ///< VDMJ's answer, which a report calls that of "your model"
  Answer expected;  ///< that of the C++
};

struct SetDifference {
  Term extra{Term::Kind::set};    ///< the elements that only VDMJ has
  Term missing{Term::Kind::set};  ///< the elements that only the C++ has
};

/// Goes down into both answers to the first part in which they differ. Gives two empty sets unless that part is a set.
SetDifference set_difference(const Disagreement& found);

}  // namespace chess_spec::crosscheck
