#include "chess_spec/properties/detail/report/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/detail/report/why.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/report/report.hpp"

namespace chess_spec::properties::detail {
namespace {

std::string labelled(const std::string& label, const std::string& text) {
  return traces::wrapped(label + text, label.size());
}

using properties::Finding;
using properties::PropertyResult;

/// A short run cannot be blamed for missing a rare rule, nor can rules with a defect, which may rule it out.
std::vector<std::string> goals_missed(const CheckReport& report) {
  std::vector<std::string> missed;
  if (report.result.games < properties::CheckOptions::default_games or not traces::defects_of(report.rules).empty())
    return missed;
  for (const auto& [goal, count] : report.result.reached) {
    if (count == 0) missed.emplace_back(goal);
  }
  return missed;
}

std::string level_option() {
  using enum contracts::Kind;
  if (contracts::level() == contracts::Level::all()) return "";
  if (contracts::level().audits()) return " --contracts audit";
  std::string kinds;
  for (const auto kind : {precondition, postcondition, invariant, measure}) {
    if (contracts::level().checks(kind)) kinds.append(kinds.empty() ? "" : ",").append(name_of(kind));
  }
  return " --contracts " + (kinds.empty() ? "off" : kinds);
}

std::string command_for(const CheckReport& report, Rules rules, const PropertyResult& entry) {
  if (report.scopes)
    return fmt::format("chess-spec check {} --exhaustive {}", traces::name_of(report.rules), entry.property.name);
  return fmt::format("chess-spec check {}{} --seed {} --games {} {}", traces::name_of(rules), level_option(),
                     report.seed, entry.game, entry.property.name);
}

std::string pgn_of(const CheckReport& report, Rules rules, const PropertyResult& entry) {
  if (not entry.counterexample or not entry.counterexample->game) return "";
  return properties::to_pgn(rules, *entry.counterexample->game, command_for(report, rules, entry),
                            entry.counterexample->clause);
}

support::Json counterexample_json(const CheckReport& report, Rules rules, const PropertyResult& entry) {
  if (not entry.counterexample) return {};
  const auto& game = entry.counterexample->game;
  return {{"game", entry.game},
          {"clause", entry.counterexample->clause},
          {"plies", game ? support::Json(game->moves.size()) : support::Json{}},
          {"pgn", support::or_null(pgn_of(report, rules, entry))},
          {"command", command_for(report, rules, entry)}};
}

std::string game_text(Rules rules, const properties::RandomGame& game) {
  std::string text = game.start ? fmt::format("  from      {}\n", traces::to_fen(*game.start)) : "";
  if (not game.moves.empty()) text += labelled("  game      ", properties::movetext_of(rules, game));
  return text.empty() ? "  from      the initial position\n" : text;
}

std::string cause_of(const Finding& finding) {
  if (not finding.defect) return "A fault that no correction mends\n";
  const Erratum& entry = erratum(*finding.defect);
  return traces::wrapped(fmt::format("{}: {}", entry.name, entry.summary)) +
         fmt::format("  defect in {} ({})\n", entry.function, entry.article);
}

std::string finding_text(const CheckReport& report, const Finding& finding, traces::Style style) {
  const PropertyResult& entry = finding.shortest;
  const properties::Counterexample& found = *entry.counterexample;
  std::string text = '\n' + cause_of(finding);
  text += found.game ? game_text(finding.rules, *found.game) : labelled("  case      ", found.value);
  if (const auto why = found.game ? properties::detail::why_of(finding) : nil)
    text += labelled("  why       ", why->sentence) + traces::diagram(why->position, why->squares, style);
  text += labelled("  expected  ", fmt::format("{}: {}", entry.property.name, entry.property.description));
  const std::string happened = found.violation ? "the model " + traces::headline(*found.violation) : found.happened;
  std::string label = "  happened  ";
  for (const std::string& line : support::lines_of(happened)) {
    if (not line.empty()) text += labelled(std::exchange(label, std::string(label.size(), ' ')), line);
  }
  if (found.violation) {
    const contracts::detail::Rebinding indented{traces::detail::screen_columns, traces::detail::screen_columns - 2};
    for (const std::string& line : support::lines_of(traces::particulars(*found.violation))) text += "  " + line + '\n';
  }
  std::vector<std::string> others{finding.failing.begin(), finding.failing.end()};
  std::erase(others, entry.property.name);
  if (not others.empty()) text += labelled("  fails too ", support::listed(others));
  return text + "  repeat    " + command_for(report, finding.rules, entry) + '\n';  // on one line, to be copied
}

bool holds(const PropertyResult& entry) { return entry.tried and not entry.counterexample; }

std::string row_of(const PropertyResult& entry, bool verbose) {
  const char* status = entry.counterexample ? "FAILED" : entry.tried ? "ok" : "untried";
  const std::string name = fmt::format("{:<7} {}", status, entry.property.name);
  if (not verbose and traces::detail::screen_columns < traces::line_columns) return name + '\n';
  std::string text = labelled(fmt::format("{:<33}", name), std::string{entry.property.description});
  if (verbose and entry.discarded > 0)
    text += fmt::format("{:<33}{}% of {} discarded\n", "", 100 * entry.discarded / entry.cases,
                        support::counted(entry.cases, "case"));
  return text;
}

}  // namespace

/// As with a rare rule, a short run is not blamed for a property that it did not come to, unless it came to none.
bool CheckReport::passed() const {
  return result.findings.empty() and goals_missed(*this).empty() and exists(result.properties, holds);
}

std::string CheckReport::text(bool verbose, traces::Style style) const {
  const auto missed = goals_missed(*this);
  std::string text;
  if (scopes) {
    text = fmt::format("{:<17}{:>10}{:>12}{:>12}\n", "", "positions", "checkmates", "stalemates");
  } else if (verbose or not missed.empty()) {
    text = "Reached:\n";
    for (const auto& [goal, count] : result.reached) text += fmt::format("{:>10}  {}\n", support::grouped(count), goal);
    text += '\n';
  }
  for (std::size_t i = 0; i < result.properties.size(); ++i) {
    const PropertyResult& entry = result.properties[i];
    if (scopes) {
      const properties::ScopeResult& scope = scopes->at(i);
      text += fmt::format("{:<6} {:<10}{:>10}{:>12}{:>12}\n", entry.counterexample ? "FAILED" : "ok", scope.name,
                          support::grouped(scope.positions), support::grouped(scope.checkmates),
                          support::grouped(scope.stalemates));
    } else if (verbose or (result.games > 0 and (result.findings.empty() or not holds(entry)))) {
      text += row_of(entry, verbose);
    }
  }
  for (const Finding& finding : result.findings) text += finding_text(*this, finding, style);
  return missed.empty() ? text : text + '\n' + labelled("FAILED to reach: ", support::listed(missed));
}

std::string CheckReport::json() const {
  support::Json list = support::Json::array();
  for (const PropertyResult& entry : result.properties) {
    list.push_back({{"name", entry.property.name},
                    {"status", entry.counterexample ? "failed"
                               : entry.tried        ? "ok"
                                                    : "untried"},
                    {"counterexample", counterexample_json(*this, rules, entry)}});
    if (entry.cases > 0) list.back().update({{"cases", entry.cases}, {"discarded", entry.discarded}});
  }
  support::Json reached = support::Json::object();
  for (const auto& [goal, count] : result.reached) reached[std::string{goal}] = count;
  support::Json causes = support::Json::array();
  for (const Finding& finding : result.findings) {
    causes.push_back({{"defect", finding.defect ? support::Json(erratum(*finding.defect).name) : support::Json{}},
                      {"properties", finding.failing},
                      {"counterexample", counterexample_json(*this, finding.rules, finding.shortest)}});
  }
  support::Json whole{{"status", passed() ? "ok" : "failed"},
                      {"seed", seed},
                      {"games", result.games},
                      {"plies", result.plies},
                      {"properties", list},
                      {"reached", reached},
                      {"missed", goals_missed(*this)},
                      {"causes", causes}};
  for (const properties::ScopeResult& scope : scopes.value_or(std::vector<properties::ScopeResult>{})) {
    whole["scopes"].push_back({{"name", scope.name},
                               {"positions", scope.positions},
                               {"checkmates", scope.checkmates},
                               {"stalemates", scope.stalemates}});
  }
  return support::dump(whole) + '\n';
}

std::string CheckReport::traces() const {
  std::string text;
  for (const PropertyResult& entry : result.properties) text += pgn_of(*this, rules, entry);
  for (const Finding& finding : result.findings) {
    if (finding.rules != rules or scopes) {
      const std::string pgn = pgn_of(*this, finding.rules, finding.shortest);
      if (text.find(pgn) == std::string::npos) text += pgn;
    }
  }
  return text;
}

std::string CheckReport::verdict() const {
  std::uint64_t positions = 0;
  for (const properties::ScopeResult& scope : scopes.value_or(std::vector<properties::ScopeResult>{}))
    positions += scope.positions;
  const auto held = std::count_if(result.properties.begin(), result.properties.end(), holds);
  const auto untried =
      seq_filter(result.properties, [](const PropertyResult& entry) { return not entry.tried; }).size();
  std::string text = support::interrupt_requested ? "Interrupted after " : "";
  text += scopes ? fmt::format("{}: {} of {} scopes have no fault", support::counted(positions, "position"), held,
                               scopes->size())
                 : fmt::format("{}, {}, seed {}: {} of {} properties hold", support::counted(result.games, "game"),
                               support::counted(result.plies, "ply", "plies"), seed, held, result.properties.size());
  if (untried > 0) text += fmt::format("; {} not tried", untried);
  if (result.findings.empty() and held == 0)
    return text + "\nFAILED to test anything: allow more games, or more time\n";
  std::vector<std::string> causes;
  for (const Finding& finding : result.findings)
    causes.emplace_back(finding.defect ? erratum(*finding.defect).name : "a fault of no known defect");
  causes.erase(std::unique(causes.begin(), causes.end()), causes.end());
  return text + '\n' + (causes.empty() ? "" : labelled("FAILED because of ", support::listed(causes)));
}

}  // namespace chess_spec::properties::detail
