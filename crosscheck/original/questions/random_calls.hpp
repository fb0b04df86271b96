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

/// Calls of one of those: mostly valid ones, and some that break a precondition or a type's invariant.
rc::Gen<Question> calls_of(const std::string& function);

}  // namespace chess_spec::crosscheck
