// `chess-spec prove` proves the theorems about the model or a user's assertions, or shows a position that refutes one.

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/assertion_options.hpp"
#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/effort_options.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/fast_option.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/cli/progress_bar.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/proof/effort.hpp"
#include "chess_spec/proof/prove.hpp"
#include "chess_spec/proof/report.hpp"
#include "chess_spec/proof/search/assertions.hpp"
#include "chess_spec/proof/theorems.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/lists.hpp"

namespace chess_spec::cli {
namespace {

namespace proof = chess_spec::detail::proof;

struct ProveCommand : Command {
  using Command::Command;
  const std::vector<std::string>& names = option<std::vector<std::string>>(
      "[THEOREM]", "The theorems to prove (default: all but fast-board, or none with --assert)",
      one_of(support::names_of(proof::theorems())));
  const AssertionOptions own = assertion_options(*this, "Prove");
  const std::optional<Variant>& variant = variant_option("standard");
  const Format& format = format_option();
  const unsigned& jobs = jobs_option("cases");
  const std::optional<double>& seconds = seconds_option("--time", "Give up after this long");
  const bool& list = flag("--list", "List the theorems");

  int run() override {
    if (list) return print_list(proof::theorems(), format, /*column=*/15);
    const auto assertions = own.read(support::names_of(proof::theorems()));
    if (in_elems(std::string{"fast-board"}, names)) demand_fide("fast-board", rules());
    support::stop_in_good_order();
    ProgressBar bar{"cases"};
    const proof::Effort effort = effort_of(jobs, seconds, bar);
    proof::Verdicts verdicts;
    if (not names.empty() or assertions.empty()) verdicts.of_theorems = proof::prove(rules(), names, effort);
    verdicts.of_assertions = proof::prove(rules(), assertions, effort);
    bar.clear();
    print(format == Format::json ? proof::report_json(verdicts)
                                 : proof::report_text(rules(), verdicts, style_of(stdout)));
    flush_output();
    print_aside(proof::summary_line(rules(), verdicts));
    if (support::interrupt_requested) return interrupted;
    return proof::worst_status(verdicts) == proof::Status::proved ? all_well : finding;
  }
};

const bool prove_is_registered = register_command<ProveCommand>({
    .name = "prove",
    .model_options = ModelOptions::rules,
    .description = "Prove the rules of movement, mate and stalemate, or your own assertion, for every position",
    .example = "--without pawn-jump double-step",
});

}  // namespace
}  // namespace chess_spec::cli
