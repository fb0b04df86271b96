#pragma once

// Which contract, if any, a piece of code breaks.

#include <functional>
#include <string>

namespace chess_spec::testing {

/// The name of what the action violates, or "nothing".
std::string violated(const std::function<void()>& action);
/// VIOLATED(expression) is what evaluating the expression violates.
#define VIOLATED(...) violated([&] { static_cast<void>(__VA_ARGS__); })

}  // namespace chess_spec::testing
