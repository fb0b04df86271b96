#include "chess_spec/properties/detail/findings.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/detail/run_property.hpp"
#include "chess_spec/properties/detail/smallest_failure.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/explain/defects.hpp"

namespace chess_spec::properties::detail {
namespace {

bool break_the_same_contract(const Finding& a, const Finding& b) {
  const auto& one = a.shortest.counterexample->violation;
  const auto& other = b.shortest.counterexample->violation;
  return one and other and one->name() == other->name() and one->location() == other->location();
}

/// Without a defect, only the same contract shows that two failures have one cause.
bool have_the_same_cause(const Finding& a, const Finding& b) {
  return a.defect == b.defect and (a.defect or break_the_same_contract(a, b));
}

/// Whether the result's counterexample, which a search with `options` found, fails under other rules too.
bool fails_under(Rules rules, const PropertyResult& result, const CheckOptions& options) {
  const Definition& definition = definition_of(result.property.name);
  if (definition.is_about_games())
    return test_walk(definition, Walk{rules, result.counterexample.value().game.value()}).has_value();
  return test_case(smallest_case(definition, options, result.game), rules).has_value();
}

/// How hard a counterexample is to read, counted in moves. A short game from the initial position is easiest.
int reading_effort(const Counterexample& counterexample) {
  constexpr int for_a_bare_call = 1000;
  constexpr int for_a_violation = 10;  // a wrong answer beside the right one says more than a failure somewhere inside
  constexpr int for_a_set_up = 4;      // and one more for each of its pieces

  if (not counterexample.game) return for_a_bare_call;
  const RandomGame& game = *counterexample.game;
  int effort = static_cast<int>(game.moves.size());
  if (counterexample.violation) effort += for_a_violation;
  if (game.start) effort += for_a_set_up + card(game.start->pieces);
  return effort;
}

}  // namespace

Finding& file_under_cause(std::vector<Finding>& findings, const Finding& found) {
  const auto place = std::find_if(findings.begin(), findings.end(), [&](const Finding& known) {
    return known.defect > found.defect or have_the_same_cause(known, found);
  });
  if (place == findings.end() or place->defect != found.defect) return *findings.insert(place, found);
  if (not in_elems(found.failing.front(), place->failing)) place->failing.push_back(found.failing.front());
  return *place;
}

void add_findings(std::vector<Finding>& findings, const CheckResult& result, const CheckOptions& options) {
  for (const PropertyResult& entry : result.properties) {
    if (not entry.counterexample or entry.assertion != nullptr) continue;
    const auto defect =
        traces::defect_behind(options.rules, [&](Rules other) { return fails_under(other, entry, options); });
    Finding& filed = file_under_cause(
        findings, {.defect = defect, .shortest = entry, .rules = options.rules, .failing = {entry.property.name}});
    if (reading_effort(*entry.counterexample) < reading_effort(*filed.shortest.counterexample)) {
      filed.shortest = entry;
      filed.rules = options.rules;
    }
  }
}

}  // namespace chess_spec::properties::detail
