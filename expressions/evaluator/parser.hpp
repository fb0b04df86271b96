#pragma once

// Reads VDM's expressions, with VDMJ's precedence, and the short forms of syntax/short_forms.hpp.

#include <span>

#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/tokens.hpp"

namespace chess_spec::detail::expressions {

/// The tokens must make one expression. Its names are not resolved yet. Throws Mistake.
Expression parse(std::span<const Token> tokens);

}  // namespace chess_spec::detail::expressions
