#include "chess_spec/properties/detail/report/report.hpp"

#include <fmt/format.h>

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/traces/explain/defects.hpp"
#include "chess_spec/traces/explain/detail/instance.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::properties::detail {

bool held(const PropertyResult& entry) { return entry.tried and not entry.counterexample; }

std::vector<std::string> rare_rules_missed(const CheckReport& report) {
  if (report.result.games < CheckOptions::default_games or not traces::defects_of(report.rules).empty()) return {};
  std::vector<std::string> missed;
  for (const auto& [rule, count] : report.result.reached) {
    if (count == 0) missed.emplace_back(rule);
  }
  return missed;
}

bool passed(const CheckReport& report) {
  const auto is_an_open_assertion = [](const PropertyResult& entry) {
    return entry.assertion != nullptr and not held(entry);
  };
  return report.result.findings.empty() and not exists(report.result.properties, is_an_open_assertion) and
         rare_rules_missed(report).empty() and exists(report.result.properties, held);
}

std::string repeat_command(const CheckReport& report, Rules rules, const PropertyResult& entry) {
  if (report.scopes)
    return fmt::format("chess-spec check {} --exhaustive {}", traces::name_of(report.rules), entry.property.name);
  return fmt::format(
      "chess-spec check {}{} --seed {} --games {} {}", traces::name_of(rules), traces::detail::contracts_option(),
      report.seed, entry.game,
      entry.assertion != nullptr ? traces::detail::option_for(*entry.assertion) : std::string{entry.property.name});
}

std::string counterexample_pgn(const CheckReport& report, Rules rules, const PropertyResult& entry) {
  if (not entry.counterexample or not entry.counterexample->game) return "";
  return to_pgn(rules, *entry.counterexample->game, repeat_command(report, rules, entry), entry.counterexample->clause);
}

std::string counterexamples_pgn(const CheckReport& report) {
  std::string text;
  for (const PropertyResult& entry : report.result.properties) text += counterexample_pgn(report, report.rules, entry);
  for (const Finding& finding : report.result.findings) {
    // A property or a scope keeps only its first failure. The later ones are among the findings.
    if (finding.rules == report.rules and not report.scopes) continue;
    const std::string pgn = counterexample_pgn(report, finding.rules, finding.shortest);
    if (text.find(pgn) == std::string::npos) text += pgn;
  }
  return text;
}

}  // namespace chess_spec::properties::detail
