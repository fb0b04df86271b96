#pragma once

// Evaluates the expressions of `eval`: values, the names of one position, and calls of the catalogue's functions.

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::expressions {

using detail::Expression;
using detail::Term;

/// Only the outermost call is shown to the observer. Throws catalogue::Mismatch, or the model's Violation.
Term evaluate(const Expression& expression, Rules rules, const Game& game, contracts::Observer* observer = nullptr);

}  // namespace chess_spec::expressions
