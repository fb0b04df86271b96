#pragma once

// Draws random calls of the original's functions.

#include <rapidcheck.h>

#include <string>

#include "chess_spec/crosscheck/original/questions/question.hpp"

namespace chess_spec::crosscheck {

/// Calls of a function or condition of the catalogue. Most are valid, and some break a precondition or an invariant.
rc::Gen<Question> calls_of(const std::string& function);

}  // namespace chess_spec::crosscheck
