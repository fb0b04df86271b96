// Runs one property on one case, and finds the cause of a failure.

#include <rapidcheck.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/detail/run_property.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::properties {
namespace detail {
namespace {

using rc::detail::CaseResult;

template <class Run>
std::optional<Counterexample> failure_of(Run run, std::uint64_t* tried) {
  if (tried != nullptr) ++*tried;
  try {
    run();
  } catch (const CaseResult& result) {
    if (result.type == CaseResult::Type::Discard and tried != nullptr) --*tried;
    if (result.type != CaseResult::Type::Failure) return nil;
    const std::string& text = result.description;
    return Counterexample{nil, support::replaced(support::replaced(text, "\n\n", " "), "\n", " "),
                          "the assertion holds", text};
  } catch (const contracts::Violation& violation) { return broken_by(violation, nil); }
  return nil;
}

template <class Subject>
std::optional<Counterexample> test_on(const Definition& definition, const Subject& subject,
                                      std::uint64_t* tried = nullptr) {
  for (const Assertion& assertion : definition.assertions) {
    const auto* holds = std::get_if<void (*)(const Subject&)>(&assertion);
    if (holds == nullptr) continue;
    if (auto failure = failure_of([&] { (*holds)(subject); }, tried)) return failure;
  }
  return nil;
}

/// The failure, in the walk's first `plies` and then `move`.
Counterexample placed(Counterexample failure, const Walk& walk, std::size_t plies, const std::optional<Move>& move) {
  const auto first = walk.game().moves.begin();
  failure.game = RandomGame{walk.game().start, {first, first + static_cast<std::ptrdiff_t>(plies)}};
  if (move) failure.game->moves.push_back(*move);
  return failure;
}

/// A move that should not have been possible ends the game that shows it, if that move alone breaks the property.
std::optional<Move> wrongly_possible(const Definition& definition, Stop stop) {
  const Set<Move> extra = stop.possible - stop.legal;
  stop.possible = stop.legal;
  if (extra.empty() or test_on(definition, stop)) return nil;
  for (const Move& mov : extra) {
    stop.possible = stop.legal | Set{mov};
    if (test_on(definition, stop)) return mov;
  }
  return nil;
}

}  // namespace

Counterexample broken_by(const contracts::Violation& violation, std::optional<RandomGame> game) {
  const std::string text = traces::one_line(violation);
  return {std::move(game), text, "", text, violation};
}

std::optional<Counterexample> test_walk(const Definition& definition, const Walk& walk, std::uint64_t* tried) {
  const bool audited = definition.property.name == "contracts-hold";
  const contracts::Checking checking{audited ? contracts::level() : traces::detail::unaudited_level()};
  const std::vector<Move>& moves = walk.game().moves;
  for (std::size_t i = 0; i < walk.stops().size(); ++i) {
    const Stop& stop = walk.stops()[i];
    if (const auto failure = test_on(definition, stop, tried))
      return placed(*failure, walk, i, wrongly_possible(definition, stop));
    for (const Move& mov : stop.thorough ? stop.possible : Set{moves[i]}) {
      if (const auto failure = test_on(definition, Trial{stop, mov}, tried)) return placed(*failure, walk, i, mov);
    }
    if (i == moves.size()) break;
    if (const auto failure = test_on(definition, walk.ply(i), tried)) return placed(*failure, walk, i, moves[i]);
  }
  if (const auto failure = moves.empty() ? nil : test_on(definition, walk, tried))
    return placed(*failure, walk, moves.size(), nil);
  if (walk.wreck() and test_on(definition, *walk.wreck(), tried))
    return placed(broken_by(walk.wreck_retried(), nil), walk, moves.size(), walk.wreck()->move);
  return nil;
}

std::optional<Counterexample> test_case(const Case& drawn, Rules rules, std::uint64_t* tried) {
  auto failure = failure_of([&] { drawn.holds(rules); }, tried);
  if (failure) failure->value = drawn.value;
  return failure;
}

}  // namespace detail

}  // namespace chess_spec::properties
