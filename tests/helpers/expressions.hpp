#pragma once

// Evaluating an expression from its text, and making random ones.

#include <string>
#include <vector>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::testing {

/// The value in short form. Throws as the reader and the evaluator do.
std::string evaluated(const std::string& text, const Game& game = GM::default_game(), Rules rules = Rules::fide());

/// Expressions in VDM alone, so that VDMJ takes them too. Half of their brackets are left out, which tries the
/// precedence and makes some of them wrong. A seed gives the same ones everywhere.
std::vector<std::string> generated_expressions(unsigned seed, int count);

}  // namespace chess_spec::testing
