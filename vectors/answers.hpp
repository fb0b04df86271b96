#pragma once

// A test vector: a question with all the model's answers to it. docs/vectors.md describes the format.

#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/vectors/question.hpp"

namespace chess_spec::detail::vectors {

/// The vector as a line of JSON. Every answer is audited, whatever the level of checking is, so this throws a
/// contracts::Violation rather than write one that the Laws contradict.
std::string vector_line(const Dialect& dialect, const Question& question, const std::vector<std::string_view>& topics);

}  // namespace chess_spec::detail::vectors
