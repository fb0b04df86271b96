#include "chess_spec/properties/detail/smallest_failure.hpp"

#include <rapidcheck.h>
#include <gsl/assert>

#include <cerrno>
#include <csignal>
#include <cstdint>
#include <optional>
#include <utility>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/detail/run_property.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/generators/shrinker.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/interrupt.hpp"

namespace chess_spec::properties::detail {
namespace {

/// Shrinking must not slip from one fault to another.
bool is_same_fault(const Counterexample& a, const Counterexample& b) {
  if (not a.violation or not b.violation) return a.expected == b.expected;
  return a.violation->name() == b.violation->name() and a.violation->function() == b.violation->function();
}

}  // namespace

RandomGame numbered_game(const CheckOptions& options, std::uint64_t number) {
  return numbered_case(legal_game(options.rules), options.seed, number).value();
}

Case smallest_case(const Definition& definition, const CheckOptions& options, std::uint64_t number) {
  const auto fails = [&](const Case& drawn) { return test_case(drawn, options.rules).has_value(); };
  for (std::uint64_t part = 1;; ++part) {
    Expects(part <= cases_per_game);  // one of them has failed before
    const auto drawn = numbered_case(definition.cases(options.rules.variant()), options.seed, number, part);
    if (fails(drawn.value())) return rc::shrinkable::findLocalMin(drawn, fails).first;
  }
}

std::optional<Counterexample> smallest_failure(const Definition& definition, const CheckOptions& options,
                                               std::uint64_t number) {
  if (not definition.is_about_games()) return test_case(smallest_case(definition, options, number), options.rules);
  const auto test = [&](const RandomGame& candidate) { return test_walk(definition, {options.rules, candidate}); };
  const RandomGame whole = numbered_game(options, number);
  const Counterexample first = test(whole).value();
  const auto fails = [&](const RandomGame& candidate) {
    if (support::interrupt_requested) return false;
    const auto failure = test(candidate);
    return failure and is_same_fault(*failure, first);
  };
  // Cutting the game off where it fails saves most of the search, if it still fails then.
  const RandomGame& cut_off = first.game.value();
  const bool cut_off_fails = is_playable(options.rules, cut_off) and fails(cut_off);
  return test(shrink(options.rules, cut_off_fails ? cut_off : whole, fails));
}

}  // namespace chess_spec::properties::detail
