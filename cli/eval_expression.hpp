#pragma once

// Prints what `eval` makes of one expression, whether that is an argument or a line of the console.

#include <cstddef>
#include <string>
#include <string_view>

#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::cli {

struct EvalOptions {
  Rules rules;
  int call_depth = 0;     ///< how many levels of calls are printed before the value
  std::size_t width = 0;  ///< the characters of each value among the calls; 0 gives VDM notation throughout
};

/// Prints the expression's value, or the violation that it meets. A function's bare name gets its description.
/// Gives the exit status. A mistake is reported after `place`, such as "line 4: ".
int print_evaluation(const std::string& place, std::string_view text, const Game& game, const EvalOptions& options);

}  // namespace chess_spec::cli
