#pragma once

// Resolves the names of an expression and checks its types, so that a mistake is found before anything runs.

#include <cstdint>
#include <string_view>

#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/typing.hpp"

namespace chess_spec::detail::expressions {

/// Whether an expression may use `mov` and `next`.
enum class Subject : std::uint8_t { position, position_or_move };

/// Makes the parser's tree of `text` ready to be evaluated. Throws Mistake.
Typed check(Expression& expression, std::string_view text, Subject subject);

}  // namespace chess_spec::detail::expressions
