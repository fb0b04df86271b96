#include "chess_spec/properties/exhaustive_check.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/detail/auditor.hpp"
#include "chess_spec/properties/detail/findings.hpp"
#include "chess_spec/properties/detail/scopes.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::properties {
namespace {

/// The scopes with these names, each once, or all if none is named.
std::vector<const detail::Scope*> scopes_named(const std::vector<std::string>& names) {
  const std::vector<std::string> known = support::names_of(all_scopes());
  std::vector<const detail::Scope*> chosen;
  for (const std::string& name : names.empty() ? known : names) {
    const auto index = static_cast<std::size_t>(std::find(known.begin(), known.end(), name) - known.begin());
    if (index == known.size()) {
      throw traces::InputError{"there is no scope " + support::excerpt(name) + " among " + support::listed(known) +
                               support::suggestion(name, known)};
    }
    if (not in_elems(&detail::scopes()[index], chosen)) chosen.push_back(&detail::scopes()[index]);
  }
  return chosen;
}

/// Adds one part's counts and findings to the result's last scope.
void add_part(const detail::Auditor& part, ExhaustiveResult& result) {
  ScopeResult& total = result.scopes.back();
  total.positions += part.counts().positions;
  total.checkmates += part.counts().checkmates;
  total.stalemates += part.counts().stalemates;
  PropertyResult& verdict = result.verdicts.properties.back();
  for (const Finding& finding : part.findings()) {
    if (not verdict.counterexample) verdict = finding.shortest;
    detail::file_under_cause(result.verdicts.findings, finding);
  }
}

/// Shares the scope's parts among the jobs, and hands each finished part to `take` in their order.
/// `counters` has one entry for each job.
void audit_scope(const detail::Scope& scope, const ExhaustiveOptions& options,
                 std::vector<contracts::Counters>& counters, const std::function<void(const detail::Auditor&)>& take) {
  int parts_taken = 0;
  const auto next_part = [&]() -> std::optional<int> {
    if (parts_taken == scope.parts or support::interrupt_requested) return nil;
    return parts_taken++;
  };
  const auto audit_part = [&](int part, unsigned job) {
    const contracts::Observing observing{options.coverage ? &counters[job] : nullptr};
    detail::Auditor auditor{options.rules, scope.about};
    scope.show(part, auditor);
    return auditor;
  };
  support::in_order(options.jobs, next_part, audit_part, take);
}

}  // namespace

const std::vector<Property>& all_scopes() {
  static const auto all = seq_image(detail::scopes(), &detail::Scope::about);
  return all;
}

ExhaustiveResult check_exhaustively(const ExhaustiveOptions& options) {
  if (options.rules.plays_chess960())
    throw support::InputError{
        "the exhaustive scopes are of ordinary chess; prove --variant chess960 covers every position"};
  const auto chosen = scopes_named(options.scopes);
  ExhaustiveResult result;
  std::vector<contracts::Counters> counters(options.jobs);
  std::uint64_t positions = 0;
  for (const detail::Scope* scope : chosen) {
    if (support::interrupt_requested) break;
    const auto scopes_done = static_cast<double>(result.scopes.size());
    result.scopes.push_back({.name = scope->about.name});
    result.verdicts.properties.push_back({.property = scope->about});
    double parts_done = 0;
    audit_scope(*scope, options, counters, [&](const detail::Auditor& part) {
      add_part(part, result);
      positions += part.counts().positions;
      ++parts_done;
      const double share = (scopes_done + parts_done / scope->parts) / static_cast<double>(chosen.size());
      if (options.progress) options.progress(positions, share);
    });
  }
  for (const contracts::Counters& each : counters) result.verdicts.counters.add(each);
  return result;
}

}  // namespace chess_spec::properties
