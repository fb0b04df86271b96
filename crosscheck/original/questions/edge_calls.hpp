#pragma once

// Draws calls at the edge of a rule. A function that is slightly too strict or too lax goes wrong where one piece or
// one past move decides the answer, and random calls seldom stand there.

#include <rapidcheck.h>

#include <vector>

#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// Makes one small change after another to the call's position. Gives a few calls in which a single change alters the
/// answer, for a function that is too lax, and a few with many changes that do not, for one that is too strict.
/// Each has a position that a game could have. Gives none if the call has no such position, or nothing alters it.
rc::Gen<std::vector<Question>> edge_calls_near(const Question& call, Rules rules);

}  // namespace chess_spec::crosscheck
