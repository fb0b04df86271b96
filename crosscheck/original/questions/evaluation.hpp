#pragma once

// Puts a question to the C++ model.

#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// The answer with every check on. Throws InputError for a question that names no function, or whose arguments do not
/// fit it.
Answer evaluate(Rules rules, const Question& asked);

}  // namespace chess_spec::crosscheck
