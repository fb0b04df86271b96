#include "chess_spec/properties/detail/report/json.hpp"

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/properties/detail/report/own_assertions.hpp"
#include "chess_spec/properties/detail/report/report.hpp"
#include "chess_spec/properties/exhaustive_check.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/json.hpp"

namespace chess_spec::properties::detail {
namespace {

using support::Json;

const char* json_status(const PropertyResult& entry) {
  if (entry.counterexample) return "failed";
  return entry.tried ? "ok" : "untried";
}

/// Null if the entry has no counterexample.
Json counterexample_json(const CheckReport& report, Rules rules, const PropertyResult& entry) {
  if (not entry.counterexample) return {};
  const auto& game = entry.counterexample->game;
  return {{"game", entry.game},
          {"clause", entry.counterexample->clause},
          {"plies", game ? Json(game->moves.size()) : Json{}},
          {"pgn", support::or_null(counterexample_pgn(report, rules, entry))},
          {"command", repeat_command(report, rules, entry)}};
}

Json properties_json(const CheckReport& report) {
  Json list = Json::array();
  for (const PropertyResult& entry : report.result.properties) {
    list.push_back({{"name", entry.property.name},
                    {"status", json_status(entry)},
                    {"counterexample", counterexample_json(report, report.rules, entry)}});
    if (entry.cases > 0) list.back().update({{"cases", entry.cases}, {"discarded", entry.discarded}});
    add_own_fields(list.back(), report, entry);
  }
  return list;
}

Json reached_json(const CheckReport& report) {
  Json reached = Json::object();
  for (const auto& [rule, count] : report.result.reached) reached[std::string{rule}] = count;
  return reached;
}

Json causes_json(const CheckReport& report) {
  Json causes = Json::array();
  for (const Finding& finding : report.result.findings) {
    causes.push_back({{"defect", finding.defect ? Json(erratum(*finding.defect).name) : Json{}},
                      {"properties", finding.failing},
                      {"counterexample", counterexample_json(report, finding.rules, finding.shortest)}});
  }
  return causes;
}

Json scope_json(const ScopeResult& scope) {
  return {{"name", scope.name},
          {"positions", scope.positions},
          {"checkmates", scope.checkmates},
          {"stalemates", scope.stalemates}};
}

}  // namespace

std::string report_json(const CheckReport& report) {
  Json whole{{"status", passed(report) ? "ok" : "failed"},
             {"seed", report.seed},
             {"games", report.result.games},
             {"plies", report.result.plies},
             {"properties", properties_json(report)},
             {"reached", reached_json(report)},
             {"missed", rare_rules_missed(report)},
             {"causes", causes_json(report)}};
  if (report.scopes) {
    for (const ScopeResult& scope : *report.scopes) whole["scopes"].push_back(scope_json(scope));
  }
  return support::dump(whole) + '\n';
}

}  // namespace chess_spec::properties::detail
