#pragma once

// Writes a question in VDM++, for VDMJ to evaluate.

#include <string>

#include "chess_spec/crosscheck/original/questions/question.hpp"

namespace chess_spec::crosscheck {

/// The expression for a question to Runner does not hold the movetext, which must be in `runner_input_file`.
std::string expression_of(const Question& asked);

}  // namespace chess_spec::crosscheck
