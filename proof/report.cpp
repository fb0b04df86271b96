#include "chess_spec/proof/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/proof/counterexample.hpp"
#include "chess_spec/proof/search/assertions.hpp"
#include "chess_spec/proof/search/wording.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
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
  if (not found.is_for_eval) return text + '\n';
  return text + fmt::format("Repeat it with:\n  {}\n\n", eval_command_for(rules, found));
}

/// Says how far the proof came among the theorem's cases.
std::string cases_text(const Verdict& verdict) {
  std::string all = support::counted(verdict.all_cases, "case");
  if (verdict.status == Status::proved) return all;
  if (verdict.status == Status::refuted and verdict.cases == 0) return "on a sample";
  if (verdict.status == Status::refuted) return fmt::format("at case {} of {}", verdict.cases, verdict.all_cases);
  return fmt::format("{} of {} proved; {}", verdict.cases, all, verdict.reason);
}

std::string row(const std::string& name, Status status, const std::string& remark) {
  constexpr std::size_t remark_column = 26;
  return traces::wrapped(fmt::format("{:<14} {:<11}{}", support::printable(name), name_of(status), remark),
                         remark_column);
}

std::vector<Status> statuses_of(const Verdicts& verdicts) {
  std::vector<Status> all = seq_image(verdicts.of_theorems, &Verdict::status);
  for (const AssertionVerdict& verdict : verdicts.of_assertions) all.push_back(verdict.status());
  return all;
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

proof::Status worst_status(const Verdicts& verdicts) { return std::ranges::max(statuses_of(verdicts)); }

std::string report_text(Rules rules, const Verdicts& verdicts, traces::Style style) {
  std::string refutations;
  std::string table;
  for (const Verdict& verdict : verdicts.of_theorems) {
    if (verdict.counterexample) refutations += refutation_text(rules, verdict.name, *verdict.counterexample, style);
    table += row(verdict.name, verdict.status, cases_text(verdict));
  }
  for (const AssertionVerdict& verdict : verdicts.of_assertions) {
    refutations += refutation_text(verdict, style);
    table += row(verdict.assertion->name(), verdict.status(), remark_on(verdict));
  }
  return refutations + table;
}

std::string report_json(const Verdicts& verdicts) {
  support::Json theorems = support::Json::array();
  for (const Verdict& verdict : verdicts.of_theorems) theorems.push_back(theorem_json(verdict));
  for (const AssertionVerdict& verdict : verdicts.of_assertions) theorems.push_back(assertion_json(verdict));
  return support::dump({{"status", name_of(worst_status(verdicts))}, {"theorems", theorems}}) + '\n';
}

std::string summary_line(Rules rules, const Verdicts& verdicts) {
  const std::vector<Status> all = statuses_of(verdicts);
  const bool has_assertions = not verdicts.of_assertions.empty();
  return fmt::format("{} of {} proved{}, under {}.\n", std::ranges::count(all, Status::proved),
                     support::counted(all.size(), has_assertions ? "statement" : "theorem"),
                     has_assertions ? "" : " for every position", traces::name_of(rules));
}

}  // namespace chess_spec::detail::proof
