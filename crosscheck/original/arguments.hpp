#pragma once

#include <rapidcheck.h>

#include <string>

#include "chess_spec/crosscheck/original/question.hpp"
#include "chess_spec/crosscheck/original/scenes.hpp"

namespace chess_spec::crosscheck {

/// Calls of one of the model's functions or asked_conditions(): mostly valid ones, and some that break a precondition
/// or a type's invariant. `scenes` must outlive the generator.
rc::Gen<Question> calls_of(const std::string& function, const Scenes& scenes);

}  // namespace chess_spec::crosscheck
