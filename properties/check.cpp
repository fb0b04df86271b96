#include "chess_spec/properties/check.hpp"

#include <cerrno>
#include <csignal>
#include <optional>
#include <vector>

#include "chess_spec/properties/detail/findings.hpp"
#include "chess_spec/properties/detail/search.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/traces/explain/defects.hpp"

namespace chess_spec::properties {
namespace {

bool shows_a_game(const PropertyResult& result) { return result.counterexample and result.counterexample->game; }

/// The rules, with a correction for each defect that has been shown in a game.
Rules corrected(Rules rules, const std::vector<Finding>& findings) {
  for (const Finding& finding : findings) {
    if (finding.defect and shows_a_game(finding.shortest)) rules = rules.with(*finding.defect);
  }
  return rules;
}

/// A property reports one failure, which may hide others. So this corrects the defects found so far, and tests the
/// properties that failed on the same games again, until no new defect turns up.
void add_hidden_findings(CheckResult& result, const CheckOptions& options) {
  CheckOptions again{.rules = options.rules,
                     .seed = options.seed,
                     .games = result.games,
                     .seconds = options.seconds,
                     .jobs = options.jobs};
  for (const PropertyResult& entry : result.properties) {
    if (shows_a_game(entry) and entry.assertion == nullptr) again.properties.emplace_back(entry.property.name);
  }
  while (not support::interrupt_requested) {
    const Rules rules = corrected(again.rules, result.findings);
    if (rules == again.rules or traces::defects_of(rules).empty()) return;
    again.rules = rules;
    detail::add_findings(result.findings, detail::search(again, detail::Until::first_failure), again);
  }
}

}  // namespace

CheckResult check(const CheckOptions& options) {
  CheckResult result = detail::search(options, detail::Until::last_game);
  detail::add_findings(result.findings, result, options);
  add_hidden_findings(result, options);
  return result;
}

}  // namespace chess_spec::properties
