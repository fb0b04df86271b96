#include "chess_spec/proof/search/assertions.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/proof/effort.hpp"
#include "chess_spec/proof/search/example.hpp"
#include "chess_spec/proof/search/search.hpp"
#include "chess_spec/proof/verdict.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/clock.hpp"

namespace chess_spec::detail::proof {
namespace {

std::optional<bool> is_vacuous(Rules rules, const expressions::Assertion& assertion, Searches& searches,
                               const Effort& effort) {
  if (not assertion.premise()) return false;
  const SearchResult where_it_applies = searches.search(
      {.rules = rules, .expression = &*assertion.premise(), .seeks_truth = true, .takes_any_example = true}, effort);
  if (where_it_applies.example) return false;
  return where_it_applies.has_none() ? std::optional{true} : nil;
}

}  // namespace

std::vector<AssertionVerdict> prove(Rules rules, std::span<const expressions::Assertion> assertions,
                                    const Effort& effort) {
  constexpr double least_seconds = 20;
  Searches searches;
  std::vector<AssertionVerdict> verdicts;
  for (const expressions::Assertion& assertion : assertions) {
    Effort share = effort;
    const auto now = support::Clock::now();
    share.deadline = now + (effort.deadline - now) / (std::ssize(assertions) - std::ssize(verdicts));
    AssertionVerdict verdict{
        &assertion,
        searches.search({.rules = rules, .expression = &assertion.expression(), .seeks_truth = false}, share)};
    // The verdict stands, so the question that is left may not take much longer than it did.
    share.deadline = std::min(share.deadline, support::after(least_seconds + support::seconds_since(now)));
    if (verdict.status() == Status::proved) verdict.is_vacuous = is_vacuous(rules, assertion, searches, share);
    verdicts.push_back(verdict);
  }
  return verdicts;
}

}  // namespace chess_spec::detail::proof
