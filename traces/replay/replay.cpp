#include "chess_spec/traces/replay/replay.hpp"

#include <optional>
#include <utility>

#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/language_letters.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/replay/verdict.hpp"

namespace chess_spec::traces {

Verdict replay(Rules rules, PgnGame game, const PlyListener& listener, const std::optional<PieceLetters>& letters) {
  const detail::StepListener of_main_line = [&](const detail::Step& step) {
    if (step.move and not step.in_variation) listener(*step.move, step.san, *step.after);
  };
  return detail::replay_steps(rules, std::move(game), listener ? of_main_line : nullptr, letters);
}

}  // namespace chess_spec::traces
