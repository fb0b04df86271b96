#include "chess_spec/properties/detail/run_property.hpp"

#include <rapidcheck.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/detail/own_assertion.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/properties/generators/detail/fault.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"

namespace chess_spec::properties::detail {
namespace {

/// What RC_ASSERT, RC_PRE and their kin throw.
using rc::detail::CaseResult;

Counterexample counterexample_of_assertion(const CaseResult& failed) {
  const std::string one_line = support::replaced(support::replaced(failed.description, "\n\n", " "), "\n", " ");
  return {.game = nil, .clause = one_line, .expected = "the assertion holds", .happened = failed.description};
}

Counterexample counterexample_of_exception(const std::string& words) {
  return {
      .game = nil, .clause = support::replaced(words, "\n", " "), .expected = "nothing is thrown", .happened = words};
}

template <class Run>
std::optional<Counterexample> failure_of(Run run, std::uint64_t* tried) {
  std::optional<Counterexample> failure;
  try {
    run();
  } catch (const CaseResult& result) {
    if (result.type == CaseResult::Type::Discard) return nil;
    if (result.type == CaseResult::Type::Failure) failure = counterexample_of_assertion(result);
  } catch (const contracts::Violation& violation) { failure = counterexample_of(violation); } catch (...) {
    failure = counterexample_of_exception(fault_in_words());
  }
  if (tried != nullptr) ++*tried;
  return failure;
}

/// Runs those of the property's assertions that take this type of subject.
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

/// Gives the failure its game: the walk's first `plies`, and then `last_move`.
Counterexample with_game(Counterexample failure, const Walk& walk, std::size_t plies,
                         const std::optional<Move>& last_move) {
  const auto first = walk.game().moves.begin();
  failure.game = RandomGame{walk.game().start, {first, first + static_cast<std::ptrdiff_t>(plies)}};
  if (last_move) failure.game->moves.push_back(*last_move);
  return failure;
}

/// An illegal move that the model allows here, and that alone breaks the property. A counterexample ends with it.
std::optional<Move> illegal_move_to_blame(const Definition& definition, Position at) {
  const Set<Move> illegal = at.possible - at.legal;
  at.possible = at.legal;
  if (illegal.empty() or test_on(definition, at)) return nil;
  for (const Move& mov : illegal) {
    at.possible = at.legal | Set{mov};
    if (test_on(definition, at)) return mov;
  }
  return nil;
}

}  // namespace

std::optional<Counterexample> test_walk(const Definition& definition, const Walk& walk, std::uint64_t* tried) {
  if (definition.own != nullptr) return test_own(*definition.own, walk, tried);
  const contracts::Checking checking{definition.audited ? contracts::level() : contracts::detail::unaudited_level()};
  const std::vector<Move>& moves = walk.game().moves;
  for (std::size_t i = 0; i < walk.positions().size(); ++i) {
    const Position& at = walk.positions()[i];
    if (const auto failure = test_on(definition, at, tried))
      return with_game(*failure, walk, i, illegal_move_to_blame(definition, at));
    // The last position has no move that was played, but it is always thorough.
    for (const Move& mov : at.thorough ? at.possible : Set{moves[i]}) {
      if (const auto failure = test_on(definition, Trial{at, mov}, tried)) return with_game(*failure, walk, i, mov);
    }
    if (i == moves.size()) break;
    if (const auto failure = test_on(definition, walk.ply(i), tried)) return with_game(*failure, walk, i, moves[i]);
  }
  if (not moves.empty()) {
    if (const auto failure = test_on(definition, walk, tried)) return with_game(*failure, walk, moves.size(), nil);
  }
  if (walk.violation() and test_on(definition, *walk.violation(), tried))
    return with_game(counterexample_of(walk.violation_retried()), walk, moves.size(), walk.violation()->move);
  return nil;
}

std::optional<Counterexample> test_case(const Case& drawn, Rules rules, std::uint64_t* tried) {
  auto failure = failure_of([&] { drawn.holds(rules); }, tried);
  if (failure) failure->value = drawn.value;
  return failure;
}

Counterexample counterexample_of(const contracts::Violation& violation) {
  const std::string text = traces::one_line(violation);
  return {.game = nil, .clause = text, .happened = text, .violation = violation};
}

}  // namespace chess_spec::properties::detail
