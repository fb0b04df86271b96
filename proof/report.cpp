#include "chess_spec/proof/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/proof/counterexample.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/defects.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::detail::proof {
namespace {

/// The command that makes the failing call again.
std::string eval_command_for(Rules rules, const Counterexample& found) {
  std::string command = fmt::format("chess-spec eval{} --contracts audit ", traces::detail::options_for(rules));
  if (not found.start.empty()) command += fmt::format("--fen '{}' ", found.start);
  if (not found.moves.empty()) command += fmt::format("--moves '{}' ", support::joined(found.moves, " "));
  return command + fmt::format("'{}'", found.call);
}

/// A condition may be false only because another one is. This names the one that has the false clause.
std::string innermost_headline(const contracts::Violation& violation) {
  const contracts::Site* const clause = violation.site();
  if (clause == nullptr or clause->phrase.empty()) return traces::headline(violation);
  return fmt::format("breaks {}: {}", clause->definition, violation.meaning());
}

std::string refutation_text(Rules rules, const std::string& theorem, const Counterexample& found, traces::Style style) {
  std::string text =
      traces::wrapped(fmt::format("{} is refuted: {} {}", theorem, found.call, innermost_headline(found.violation)));
  text += traces::diagram(found.game, found.squares, style);
  text += fmt::format("  FEN: {}{}\n", found.fen, found.is_reachable ? "" : " (no game reaches it)");
  if (not found.moves.empty())
    text += fmt::format("  after {}, played from {}\n", support::joined(found.moves, " "), found.start);
  text += traces::particulars(found.violation);
  if (found.defect) text += traces::wrapped("  " + traces::blame(*found.defect));
  return text + fmt::format("Repeat it with:\n  {}\n\n", eval_command_for(rules, found));
}

/// Says how far the proof came among the theorem's cases.
std::string cases_text(const Verdict& verdict) {
  std::string all = support::counted(verdict.all_cases, "case");
  if (verdict.status == Status::proved) return all;
  if (verdict.status == Status::refuted) return fmt::format("at case {} of {}", verdict.cases, verdict.all_cases);
  return fmt::format("{} of {} proved; {}", verdict.cases, all, verdict.reason);
}

std::string theorem_row(const Verdict& verdict) {
  constexpr std::size_t cases_column = 26;
  return traces::wrapped(fmt::format("{:<15}{:<11}{}", verdict.name, name_of(verdict.status), cases_text(verdict)),
                         cases_column);
}

support::Json theorem_json(const Verdict& verdict) {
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
          {"reason", support::or_null(verdict.status == Status::undecided ? verdict.reason : "")}};
}

}  // namespace

proof::Status worst_status(const std::vector<Verdict>& verdicts) {
  return std::ranges::max(verdicts, {}, &Verdict::status).status;
}

std::string report_text(Rules rules, const std::vector<Verdict>& verdicts, traces::Style style) {
  std::string refutations;
  std::string table;
  for (const Verdict& verdict : verdicts) {
    if (verdict.counterexample) refutations += refutation_text(rules, verdict.name, *verdict.counterexample, style);
    table += theorem_row(verdict);
  }
  return refutations + table;
}

std::string report_json(const std::vector<Verdict>& verdicts) {
  support::Json theorems = support::Json::array();
  for (const Verdict& verdict : verdicts) theorems.push_back(theorem_json(verdict));
  return support::dump({{"status", name_of(worst_status(verdicts))}, {"theorems", theorems}}) + '\n';
}

std::string summary_line(Rules rules, const std::vector<Verdict>& verdicts) {
  return fmt::format("{} of {} proved for every position, under {}.\n",
                     std::ranges::count(verdicts, Status::proved, &Verdict::status),
                     support::counted(verdicts.size(), "theorem"), traces::name_of(rules));
}

}  // namespace chess_spec::detail::proof
