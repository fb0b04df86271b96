#include "chess_spec/cli/prove_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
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

std::string refutation_text(Rules rules, const proof::Verdict& verdict) {
  const proof::Counterexample& found = *verdict.counterexample;
  const std::string moves = support::joined(found.moves, " ");
  return traces::wrapped(
             fmt::format("{} is refuted: {} {}", verdict.name, found.call, traces::headline(found.violation))) +
         traces::diagram(found.game, found.squares, style_of(stdout)) +
         fmt::format("  FEN: {}{}\n", found.fen, found.is_reachable ? "" : " (no game reaches it)") +
         (moves.empty() ? "" : fmt::format("  after {}, played from {}\n", moves, found.start)) +
         traces::particulars(found.violation) +
         (found.defect ? traces::wrapped("  " + traces::blame(*found.defect)) : "") +
         fmt::format("Repeat it with:\n  chess-spec eval {}--contracts audit {}{}'{}'\n\n",
                     rules == Rules::fide() ? "" : traces::name_of(rules) + ' ',
                     found.start.empty() ? "" : "--fen '" + found.start + "' ",
                     moves.empty() ? "" : "--moves '" + moves + "' ", found.call);
}

std::string summary_of(const proof::Verdict& verdict) {
  const std::string all = support::counted(verdict.all_cases, "case");
  const std::string detail = verdict.status == proof::Status::proved ? all
                             : verdict.status == proof::Status::refuted
                                 ? fmt::format("at case {} of {}", verdict.cases, verdict.all_cases)
                                 : fmt::format("{} of {} proved; {}", verdict.cases, all, verdict.reason);
  return traces::wrapped(fmt::format("{:<15}{:<11}{}", verdict.name, name_of(verdict.status), detail), 26);
}

support::Json json_of(const proof::Verdict& verdict) {
  support::Json counterexample;
  if (const auto& found = verdict.counterexample)
    counterexample = {{"fen", found->fen},
                      {"call", found->call},
                      {"clause", found->violation.clause()},
                      {"start", support::or_null(found->start)},
                      {"moves", found->moves}};
  return {{"name", verdict.name},
          {"status", name_of(verdict.status)},
          {"cases", verdict.cases},
          {"counterexample", counterexample},
          {"reason", support::or_null(verdict.status == proof::Status::undecided ? verdict.reason : "")}};
}

}  // namespace chess_spec::cli
