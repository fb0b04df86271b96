#include "chess_spec/traces/replay/detail/assertions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/expressions/evaluator/situation.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/traces/explain/detail/instance.hpp"
#include "chess_spec/traces/notation/detail/warning_kinds.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces::detail {
namespace {

/// `step` is the move that the failure is about, or the one that led to its position. It is null for the first
/// position.
void add_finding(const expressions::Assertion& assertion, const Instance& failure, const Step* step, PgnGame& game) {
  const expressions::Evaluation evaluation = assertion.evaluated_in(failure.situation());
  const std::string when =
      step == nullptr ? "at the start" : (failure.mov ? "at " : "after ") + numbered(step->before, step->san);
  std::string message = fmt::format("{}, {} {}", when, assertion.name(), failure_in_words(evaluation));
  if (not evaluation.parts.empty()) message += "; " + support::joined(parts_in_words(evaluation), "; ");
  const Place place = step == nullptr ? Place{game.line, 1} : game.movetext.at(step->element).place;
  // The limit on a game's warnings must not drop this one, so it does not go through add_warning().
  const auto later = std::ranges::upper_bound(game.warnings, place.line, {}, &Warning::line);
  game.warnings.insert(later, {std::string{code_of(WarningKind::assertion)}, place.line, message, true, place.column});
}

}  // namespace

AssertionInGame hold_against(const expressions::Assertion& assertion, Rules edition, std::span<const Step> steps,
                             Verdict& verdict) {
  const Rules rules = edition.in(verdict.variant);
  AssertionInGame result;
  const auto judge = [&](const Game& game, const std::optional<Move>& mov, const Step* step) {
    support::throw_if_interrupted();
    const expressions::Situation situation{rules, &game, mov};
    const bool holds = assertion.truth_in(situation) == true;
    result.was_tried = result.was_tried or not holds or assertion.applies_in(situation);
    if (holds) return;
    result.failure = Instance{rules, game, mov, Way{}};
    add_finding(assertion, *result.failure, step, verdict.game);
  };
  if (verdict.start and not assertion.is_about_a_move()) judge(*verdict.start, nil, nullptr);
  for (const Step& step : steps) {
    if (result.failure or step.in_variation or not step.move) continue;
    if (assertion.is_about_a_move()) {
      judge(step.before, step.move, &step);
    } else {
      judge(step.after.value(), nil, &step);
    }
  }
  return result;
}

}  // namespace chess_spec::traces::detail
