#include "chess_spec/properties/detail/report/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/rebinding.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/detail/report/own_assertions.hpp"
#include "chess_spec/properties/detail/report/report.hpp"
#include "chess_spec/properties/detail/report/why.hpp"
#include "chess_spec/properties/exhaustive_check.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::properties::detail {
namespace {

/// The label and the text, whose further lines begin below its first.
std::string labelled(const std::string& label, const std::string& text) {
  return traces::wrapped(label + text, label.size());
}

std::string cause_lines(const Finding& finding) {
  if (not finding.defect) return "A fault that no correction mends\n";
  const Erratum& entry = erratum(*finding.defect);
  return traces::wrapped(fmt::format("{}: {}", entry.name, entry.summary)) +
         fmt::format("  defect in {} ({})\n", entry.function, entry.article);
}

std::string game_lines(Rules rules, const RandomGame& game) {
  std::string text = game.start ? fmt::format("  from      {}\n", traces::to_fen(*game.start)) : "";
  if (not game.moves.empty()) text += labelled("  game      ", movetext_of(rules, game));
  return text.empty() ? "  from      the initial position\n" : text;
}

/// The finding's game, with what the Laws say of it; or the case that stands in place of a game.
std::string case_lines(const Finding& finding, traces::Style style) {
  const Counterexample& found = *finding.shortest.counterexample;
  if (not found.game) return labelled("  case      ", found.value);
  std::string text = game_lines(finding.rules, *found.game);
  if (const auto why = why_of(finding))
    text += labelled("  why       ", why->sentence) + traces::diagram(why->position, why->squares, style);
  return text;
}

std::string indented_particulars(const contracts::Violation& violation) {
  const std::string indent = "  ";
  const contracts::detail::Rebinding narrower{traces::detail::screen_columns,
                                              traces::detail::screen_columns - indent.size()};
  std::string text;
  for (const std::string& line : support::lines_of(traces::particulars(violation))) text += indent + line + '\n';
  return text;
}

std::string happened_lines(const Counterexample& found) {
  const std::string happened = found.violation ? "the model " + traces::headline(*found.violation) : found.happened;
  const std::string label = "  happened  ";
  std::string text;
  for (const std::string& line : support::lines_of(happened)) {
    if (not line.empty()) text += labelled(text.empty() ? label : std::string(label.size(), ' '), line);
  }
  if (found.violation) text += indented_particulars(*found.violation);
  return text;
}

std::string finding_text(const CheckReport& report, const Finding& finding, traces::Style style) {
  const PropertyResult& entry = finding.shortest;
  std::string text = '\n' + cause_lines(finding) + case_lines(finding, style);
  text += labelled("  expected  ", fmt::format("{}: {}", entry.property.name, entry.property.description));
  text += happened_lines(*entry.counterexample);
  std::vector<std::string> others{finding.failing.begin(), finding.failing.end()};
  std::erase(others, entry.property.name);
  if (not others.empty()) text += labelled("  fails too ", support::listed(others));
  return text + "  repeat    " + repeat_command(report, finding.rules, entry) + '\n';  // on one line, to be copied
}

const char* status_word(const PropertyResult& entry) {
  if (entry.counterexample) return "FAILED";
  return entry.tried ? "ok" : "untried";
}

std::string property_row(const PropertyResult& entry, bool verbose) {
  constexpr std::size_t description_column = 33;
  const std::string name = fmt::format("{:<7} {}", status_word(entry), support::printable(entry.property.name));
  const bool screen_is_narrow = traces::detail::screen_columns < traces::line_columns;
  if (screen_is_narrow and not verbose) return name + '\n';
  std::string text =
      labelled(fmt::format("{:<{}} ", name, description_column - 1), support::printable(entry.property.description));
  if (verbose and entry.discarded > 0) {
    text += fmt::format("{:<{}}{}% of {} discarded\n", "", description_column, 100 * entry.discarded / entry.cases,
                        support::counted(entry.cases, "case"));
  }
  return text;
}

std::string property_table(const CheckResult& result, bool verbose) {
  if (result.games == 0 and not verbose) return "";
  std::string text;
  for (const PropertyResult& entry : result.properties) {
    if (verbose or result.findings.empty() or not held(entry)) text += property_row(entry, verbose);
  }
  return text;
}

std::string rare_rule_table(const CheckResult& result) {
  std::string text = "Reached:\n";
  for (const auto& [rule, count] : result.reached) text += fmt::format("{:>10}  {}\n", support::grouped(count), rule);
  return text + '\n';
}

/// `verdicts` has an entry for each of the scopes.
std::string scope_table(const std::vector<ScopeResult>& scopes, const std::vector<PropertyResult>& verdicts) {
  std::string text = fmt::format("{:<17}{:>10}{:>12}{:>12}\n", "", "positions", "checkmates", "stalemates");
  for (std::size_t i = 0; i < scopes.size(); ++i) {
    const ScopeResult& scope = scopes[i];
    text += fmt::format("{:<6} {:<10}{:>10}{:>12}{:>12}\n", status_word(verdicts.at(i)), scope.name,
                        support::grouped(scope.positions), support::grouped(scope.checkmates),
                        support::grouped(scope.stalemates));
  }
  return text;
}

/// "20 games, 512 plies, seed 1: 27 of 28 properties hold; 1 not tried"
std::string totals_line(const CheckReport& report) {
  const CheckResult& result = report.result;
  const auto holding = std::count_if(result.properties.begin(), result.properties.end(), held);
  if (report.scopes) {
    std::uint64_t positions = 0;
    for (const ScopeResult& scope : *report.scopes) positions += scope.positions;
    return fmt::format("{}: {} of {} scopes have no fault", support::counted(positions, "position"), holding,
                       report.scopes->size());
  }
  std::string text =
      fmt::format("{}, {}, seed {}: {} of {} properties hold", support::counted(result.games, "game"),
                  support::counted(result.plies, "ply", "plies"), report.seed, holding, result.properties.size());
  const auto untried = std::count_if(result.properties.begin(), result.properties.end(),
                                     [](const PropertyResult& entry) { return not entry.tried; });
  if (untried > 0) text += fmt::format("; {} not tried", untried);
  return text;
}

std::vector<std::string> names_of_causes(const std::vector<Finding>& findings) {
  std::vector<std::string> causes;
  causes.reserve(findings.size());
  for (const Finding& finding : findings)
    causes.emplace_back(finding.defect ? erratum(*finding.defect).name : "a fault of no known defect");
  causes.erase(std::unique(causes.begin(), causes.end()), causes.end());
  return causes;
}

}  // namespace

std::string report_text(const CheckReport& report, bool verbose, traces::Style style) {
  const std::vector<std::string> missed = rare_rules_missed(report);
  std::string text;
  if (report.scopes) {
    text += scope_table(*report.scopes, report.result.properties);
  } else {
    if (verbose or not missed.empty()) text += rare_rule_table(report.result);
    text += property_table(report.result, verbose);
  }
  for (const Finding& finding : report.result.findings) text += finding_text(report, finding, style);
  text += own_failures_text(report, style);
  if (not missed.empty()) text += '\n' + labelled("FAILED to reach: ", support::listed(missed));
  return text;
}

std::string verdict_text(const CheckReport& report) {
  const CheckResult& result = report.result;
  std::string text = (support::interrupt_requested ? "Interrupted after " : "") + totals_line(report) + '\n';
  const std::string of_own_assertions = own_verdicts_text(report);
  if (not result.findings.empty()) {
    text += labelled("FAILED because of ", support::listed(names_of_causes(result.findings)));
  } else if (not exists(result.properties, held) and of_own_assertions.empty()) {
    const bool unchecked = contracts::level() == contracts::Level::off();
    text += fmt::format("FAILED to test anything: {}allow more games, or more time\n",
                        unchecked ? "turn contracts on, or " : "");
  }
  return text + of_own_assertions;
}

}  // namespace chess_spec::properties::detail
