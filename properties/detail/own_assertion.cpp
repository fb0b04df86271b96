#include "chess_spec/properties/detail/own_assertion.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/expressions/evaluator/reading.hpp"
#include "chess_spec/expressions/evaluator/situation.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/traces/explain/detail/instance.hpp"
#include "chess_spec/traces/notation/fen.hpp"

namespace chess_spec::properties::detail {
namespace {

/// How the assertion fails, or "" if it holds.
std::string failure_in(const expressions::Assertion& assertion, const expressions::Situation& situation) {
  try {
    const std::optional<bool> truth = assertion.truth_in(situation);
    return truth == true ? "" : traces::detail::failure_in_words(assertion.evaluated_in(situation));
  } catch (const expressions::PointedMistake&) {
    // A job cannot hand an error on. The report meets this one again, when it evaluates the assertion there.
    return "goes beyond a limit";
  }
}

}  // namespace

std::optional<Counterexample> test_own(const expressions::Assertion& assertion, const Walk& walk,
                                       std::uint64_t* tried) {
  bool has_applied = tried == nullptr;
  std::optional<Counterexample> failure;
  const auto judge = [&](std::size_t plies, const std::optional<Move>& mov) {
    const expressions::Situation situation{walk.rules(), &walk.positions()[plies].game, mov};
    const std::string how = failure_in(assertion, situation);
    if (not has_applied and (not how.empty() or assertion.applies_in(situation))) {
      has_applied = true;
      ++*tried;
    }
    if (how.empty()) return;
    RandomGame game = walk.game();
    game.moves.erase(game.moves.begin() + static_cast<std::ptrdiff_t>(plies), game.moves.end());
    if (mov) game.moves.push_back(*mov);
    // Shrinking keeps to failures with the same `expected`.
    failure = {.game = game, .clause = assertion.name() + ' ' + how, .expected = how, .happened = how};
  };
  for (std::size_t plies = 0; plies < walk.positions().size() and not failure; ++plies) {
    if (not assertion.is_about_a_move()) {
      judge(plies, nil);
      continue;
    }
    for (const Move& mov : walk.positions()[plies].possible) {
      if (not failure) judge(plies, mov);
    }
  }
  return failure;
}

traces::detail::Instance instance_of(const expressions::Assertion& assertion, Rules rules, RandomGame game) {
  const contracts::Checking checking{contracts::detail::unaudited_level()};
  std::optional<Move> mov;
  if (assertion.is_about_a_move()) {
    mov = game.moves.back();
    game.moves.pop_back();
  }
  const traces::detail::Way way{game.start ? traces::to_fen(*game.start) : "", spelled_moves(rules, game)};
  return {rules, Walk{rules, game}.positions().back().game, mov, way};
}

}  // namespace chess_spec::properties::detail
