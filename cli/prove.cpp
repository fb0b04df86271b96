#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/prove_report.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/proof/counterexample.hpp"
#include "chess_spec/proof/theorems.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::cli {
namespace {

struct ProveCommand : Command {
  using Command::Command;
  const std::vector<std::string>& names = option<std::vector<std::string>>(
      "[THEOREM]", "The theorems to prove (default: all)", one_of(support::names_of(proof::theorems())));
  const std::string& format = format_option();
  const unsigned& jobs = jobs_option("cases");
  const bool& list = flag("--list", "List the theorems");

  int run() override {
    if (list) return print_list(proof::theorems(), format, 15);
    support::stop_in_good_order();
    ProgressBar bar{"cases"};
    const auto verdicts =
        proof::prove(rules(), names, jobs, [&](std::uint64_t done, double share) { bar.show(done, share); });
    bar.clear();
    const proof::Status worst = std::ranges::max(verdicts, {}, &proof::Verdict::status).status;
    support::Json json{{"status", name_of(worst)}, {"theorems", support::Json::array()}};
    std::string text;
    std::string table;
    for (const proof::Verdict& verdict : verdicts) {
      json["theorems"].push_back(json_of(verdict));
      if (verdict.counterexample) text += refutation_text(rules(), verdict);
      table += summary_of(verdict);
    }
    print(format == "json" ? support::dump(json) + '\n' : text + table);
    flush_output();
    print_aside(fmt::format("{} of {} proved for every position, under {}.\n",
                            std::ranges::count(verdicts, proof::Status::proved, &proof::Verdict::status),
                            support::counted(verdicts.size(), "theorem"), traces::name_of(rules())));
    return support::interrupt_requested ? interrupted : worst == proof::Status::proved ? all_well : finding;
  }
};

const bool lists_prove = list_command<ProveCommand>(
    8, {"prove", Choice::rules,
        "Prove the rules of movement, mate and stalemate for every position, or find one in which they fail",
        "--without pawn-jump double-step"});

}  // namespace
}  // namespace chess_spec::cli
