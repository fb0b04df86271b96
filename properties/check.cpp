// Tests the properties on many cases, in several processes, and puts each failure down to its cause.

#include "chess_spec/properties/check.hpp"

#include <rapidcheck.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>
#include <gsl/assert>
#include <gsl/pointers>
#include <gsl/util>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstddef>
#include <cstdint>
#include <new>
#include <optional>
#include <stdexcept>
#include <string>
#include <system_error>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/detail/findings.hpp"
#include "chess_spec/properties/detail/run_property.hpp"
#include "chess_spec/properties/detail/search.hpp"
#include "chess_spec/properties/detail/smallest_failure.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/traces/explain/violation.hpp"

namespace chess_spec::properties {
namespace detail {
namespace {

/// Whether the case of this result, shrunk as it was under `found_under`, fails under other rules.
bool fails_under(Rules rules, const PropertyResult& result, const CheckOptions& found_under) {
  const Definition& definition = definition_of(result.property.name);
  if (definition.is_about_games())
    return test_walk(definition, {rules, result.counterexample.value().game.value()}).has_value();
  return test_case(smallest_case(definition, found_under, result.game), rules).has_value();
}

/// A short game from the initial position reads best, then few pieces and moves, and a bare call worst.
int length_of(const PropertyResult& result) {
  const auto& game = result.counterexample->game;
  if (not game) return 1000;
  // A wrong answer beside the right one says more than a failure somewhere inside.
  return (result.counterexample->violation ? 10 : 0) + static_cast<int>(game->moves.size()) +
         (game->start ? card(game->start->pieces) + 4 : 0);
}

void add_findings(std::vector<Finding>& findings, const CheckResult& result, const CheckOptions& options) {
  for (const PropertyResult& entry : result.properties) {
    if (not entry.counterexample) continue;
    const auto defect =
        traces::defect_behind(options.rules, [&](Rules other) { return fails_under(other, entry, options); });
    Finding& same = file_under_cause(findings, {defect, entry, options.rules, {entry.property.name}});
    if (length_of(entry) < length_of(same.shortest)) same = {defect, entry, options.rules, same.failing};
  }
}

/// The rules, less each defect that has been shown in a game.
Rules corrected(Rules rules, const std::vector<Finding>& findings) {
  for (const Finding& finding : findings) {
    if (finding.defect and finding.shortest.counterexample->game) rules = rules.with(*finding.defect);
  }
  return rules;
}

}  // namespace
}  // namespace detail

CheckResult check(const CheckOptions& options) {
  using namespace detail;
  CheckResult result = search(options, false);
  // A property reports one failure, which may hide others. So the defects found are corrected, and the search goes on.
  CheckOptions further{options.rules, options.seed, result.games, options.seconds, {}, options.jobs};
  for (const PropertyResult& entry : result.properties) {
    const bool shows_a_game = entry.counterexample and entry.counterexample->game;
    if (shows_a_game) further.properties.emplace_back(entry.property.name);
  }
  add_findings(result.findings, result, options);
  while (not support::interrupt_requested and corrected(further.rules, result.findings) != further.rules) {
    further.rules = corrected(further.rules, result.findings);
    if (not traces::defects_of(further.rules).empty()) add_findings(result.findings, search(further, true), further);
  }
  return result;
}

}  // namespace chess_spec::properties
