#include "chess_spec/cli/eval_expression.hpp"

#include <optional>
#include <string>
#include <string_view>

#include "chess_spec/cli/eval_descriptions.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/expressions/evaluator/checker.hpp"
#include "chess_spec/expressions/evaluator/evaluator.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/function_names.hpp"
#include "chess_spec/expressions/evaluator/reading.hpp"
#include "chess_spec/expressions/evaluator/tokens.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/expressions/values/value.hpp"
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
  for (const std::string_view prefix : {"| ", "print ", "p "}) {
    while (text.starts_with(prefix)) text = support::trimmed(text.substr(prefix.size()));
  }
  return text;
}

std::optional<Correction> defect_that_breaks(const expressions::Expression& expression, const Game& game, Rules rules) {
  return traces::defect_behind(rules, [&](Rules these) {
    try {
      return traces::detail::violation_in([&] { expressions::evaluate(expression, {these, &game}); }).has_value();
    } catch (const expressions::Mistake&) { return true; }
  });
}

int print_value(const expressions::Reading& reading, const Game& game, const EvalOptions& options) {
  traces::CallTree tree{options.call_depth, options.width, game};
  try {
    const expressions::Value value = [&] {
      const contracts::Observing observing{options.call_depth > 0 ? &tree : nullptr};
      return expressions::evaluate(reading.expression, {options.rules, &game});
    }();
    const catalogue::Term term = catalogue::term_for(value);
    const std::string written =
        options.width == 0 ? chess_spec::detail::vdmj_text(term) : chess_spec::detail::short_text(term);
    print(tree.text() + support::printable(written) + '\n');
    return all_well;
  } catch (const contracts::Violation& broken) {
    print(tree.text() + traces::wrapped(support::printable(reading.text) + ' ' + traces::headline(broken)) +
          traces::particulars(broken));
  }
  if (const auto defect = defect_that_breaks(reading.expression, game, options.rules))
    print(traces::wrapped("  " + traces::blame(*defect)));
  return finding;
}

}  // namespace

int print_evaluation(const std::string& place, std::string_view text, const Game& game, const EvalOptions& options) {
  std::string source{without_prefixes(text)};
  if (const auto functions = expressions::functions_named(source); not functions.empty()) {
    for (const std::string& function : functions) print(description_of_function(function));
    return all_well;
  }
  try {
    const auto reading = expressions::read(source, expressions::Subject::position, expressions::TreeMarks::ignored);
    source = reading.text;
    return print_value(reading, game, options);
  } catch (const expressions::Mistake& mistake) {
    complain(expressions::PointedMistake{place, mistake, source});
    return bad_usage;
  }
}

}  // namespace chess_spec::cli
