#pragma once

#include <rapidcheck.h>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/process.hpp"

namespace chess_spec::crosscheck {

/// The C++ model's answer with every check on, in the form of answer_of(). Throws InputError for a question that
/// names no function, or whose arguments do not fit it.
std::string evaluate(Rules rules, const Question& asked);

}  // namespace chess_spec::crosscheck
