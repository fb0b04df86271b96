#include "chess_spec/cli/eval_expression.hpp"

#include <gsl/util>

#include <cstdio>
#include <exception>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "chess_spec/cli/eval_descriptions.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/evaluator/evaluator.hpp"
#include "chess_spec/expressions/evaluator/function_names.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/call_listing.hpp"
#include "chess_spec/traces/explain/defects.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::cli {
namespace {

/// Takes off what stands before an expression in VDMJ's console, or in a line of a call tree.
std::string_view without_prefixes(std::string_view text) {
  text = support::trimmed(text);
  for (const std::string_view prefix : {"print ", "p ", "| "}) {
    while (text.starts_with(prefix)) text = support::trimmed(text.substr(prefix.size()));
  }
  return text;
}

std::optional<Correction> defect_that_breaks(const expressions::Expression& expression, const Game& game, Rules rules) {
  return traces::defect_behind(rules, [&](Rules these) {
    try {
      return traces::detail::violation_in([&] { expressions::evaluate(expression, these, game); }).has_value();
    } catch (const catalogue::Mismatch&) { return true; }
  });
}

int print_value(const expressions::Expression& expression, std::string_view text, const Game& game,
                const EvalOptions& options) {
  traces::CallTree tree{options.call_depth, options.width, game};
  try {
    const auto value = expressions::evaluate(expression, options.rules, game, options.call_depth > 0 ? &tree : nullptr);
    const std::string written =
        options.width == 0 ? chess_spec::detail::vdmj_text(value) : chess_spec::detail::short_text(value);
    print(tree.text() + support::printable(written) + '\n');
    return all_well;
  } catch (const contracts::Violation& broken) {
    print(tree.text() + traces::wrapped(support::printable(text) + ' ' + traces::headline(broken)) +
          traces::particulars(broken));
  }
  if (const auto defect = defect_that_breaks(expression, game, options.rules))
    print(traces::wrapped("  " + traces::blame(*defect)));
  return finding;
}

int report_mistake(const std::string& place, const std::exception& mistake) {
  print_aside(traces::wrapped(support::printable("chess-spec: " + place + mistake.what())));
  return bad_usage;
}

}  // namespace

int print_evaluation(std::string_view text, const Game& game, const EvalOptions& options) {
  text = without_prefixes(text);
  if (const auto functions = expressions::functions_named(std::string{text}); not functions.empty()) {
    for (const std::string& function : functions) print(description_of_function(function));
    return all_well;
  }
  const auto [expression, length] = chess_spec::detail::read_expression(text);
  if (length < text.size()) complain("note: only the call is evaluated, not what follows it");
  return print_value(expression, text.substr(0, length), game, options);
}

int reporting_mistakes(const std::string& place, const std::function<int()>& action) {
  // A program that drives the console through a pipe waits for each answer.
  const auto flush_at_end = gsl::finally([] { static_cast<void>(std::fflush(stdout)); });
  try {
    return action();
  } catch (const std::invalid_argument& mistake) {
    // The expression cannot be read, or its arguments do not fit.
    return report_mistake(place, mistake);
  } catch (const support::InputError& mistake) { return report_mistake(place, mistake); }
}

}  // namespace chess_spec::cli
