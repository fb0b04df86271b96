#pragma once

// A question that the C++ answers otherwise under the rules `fide` than under `original`, and what causes that.
// Reports call this a departure.

#include <functional>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

struct FideDifference {
  Question asked;
  Answer original;
  Answer fide;
};

/// The name of each correction that alone changes the answer, when it is put into `original` or taken out of `fide`,
/// and "added contracts" if those make it fail. No name means that nothing explains the difference.
std::vector<std::string> causes_of_fide_difference(const std::function<Answer(Rules)>& answer_under);

}  // namespace chess_spec::crosscheck
