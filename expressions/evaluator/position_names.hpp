#pragma once

// The names that an expression has for the values of one position: game, board, state, obstacles, history and
// scoresheet. The first four take changes in brackets, as a call tree writes them: state[-Ng1 +Nf3].

#include <string>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::expressions {

using detail::Expression;
using detail::Term;

/// Throws catalogue::Mismatch for any other name.
Term value_named(const std::string& name, const Game& game);
/// Evaluates an expression of the kind `changed`. Throws catalogue::Mismatch, or the model's Violation.
Term value_with_changes(const Expression& changed, Rules rules, const Game& game);

}  // namespace chess_spec::expressions
