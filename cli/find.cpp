// `chess-spec find` shows a position in which an expression is true, or proves that there is none.

#include <optional>
#include <string>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/effort_options.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/cli/progress_bar.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/reading.hpp"
#include "chess_spec/proof/search/example.hpp"
#include "chess_spec/proof/search/search.hpp"
#include "chess_spec/proof/search/wording.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/json.hpp"

namespace chess_spec::cli {
namespace {

namespace proof = chess_spec::detail::proof;

struct FindCommand : Command {
  using Command::Command;
  const std::string& text = option("EXPRESSION", "What is to be true, in VDM, of state, mov, next and the like");
  const std::optional<Variant>& variant = variant_option("standard");
  const Format& format = format_option();
  const unsigned& jobs = jobs_option("cases");
  const std::optional<double>& seconds = seconds_option("--time", "Give up after this long");

  [[nodiscard]] expressions::Assertion read() const {
    try {
      return {"the expression", text};
    } catch (const expressions::Mistake& mistake) { throw expressions::PointedMistake{"", mistake, text}; }
  }

  int run() override {
    const expressions::Assertion sought = read();
    support::stop_in_good_order();
    ProgressBar bar{"cases"};
    const proof::Goal goal{.rules = rules(), .expression = &sought.expression(), .seeks_truth = true};
    const proof::SearchResult result = proof::Searches{}.search(goal, effort_of(jobs, seconds, bar));
    bar.clear();
    print(format == Format::json ? support::dump(found_json(sought, result)) + '\n'
                                 : found_text(rules(), sought, result, style_of(stdout)));
    if (support::interrupt_requested) return interrupted;
    return result.example ? all_well : finding;
  }
};

const bool find_is_registered = register_command<FindCommand>({
    .name = "find",
    .model_options = ModelOptions::rules,
    .description = "Show a position, and a move, of which a VDM expression is true; or prove that there is none",
    .example = "'is_en_passant(state, mov) and is_checkmate(next)'",
});

}  // namespace
}  // namespace chess_spec::cli
