#pragma once

// Prints what `eval` makes of one expression, whether that is an argument or a line of the console.

#include <cstddef>
#include <functional>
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
/// Gives the exit status, and throws std::invalid_argument for text that has no value.
int print_evaluation(std::string_view text, const Game& game, const EvalOptions& options);

/// Runs the action, and gives its exit status. A mistake in its input is reported after `place`, such as "line 4: ",
/// and gives bad_usage, so that the input after it is still read.
int reporting_mistakes(const std::string& place, const std::function<int()>& action);

}  // namespace chess_spec::cli
