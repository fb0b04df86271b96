#include "chess_spec/crosscheck/engine/session.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/engine/comparison.hpp"
#include "chess_spec/crosscheck/engine/engine.hpp"
#include "chess_spec/crosscheck/engine/suite.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explanation.hpp"

namespace chess_spec::crosscheck {

std::uint64_t EnginePlan::random_positions() const {
  constexpr std::uint64_t by_default = 5000;
  if (most_positions) return *most_positions;
  if (not suite.empty()) return 0;
  if (seconds) return UINT64_MAX;
  return opening ? 0 : by_default;
}

properties::RandomGame opening_of(Rules rules, const std::optional<Game>& set_up,
                                  const std::vector<std::string>& moves) {
  properties::RandomGame opening;
  if (set_up) opening.start = SetUps::set_up_in(rules.variant(), *set_up);
  Game game = set_up ? *set_up : GM::default_game();
  traces::play_moves(rules, game, moves);  // this throws, with the reason, if a move is refused
  for (const std::string& text : moves) {
    const auto played = std::get<traces::Played>(traces::attempt(rules, game, text));
    opening.moves.push_back(played.move);
    game = traces::position_after(rules, game, played);
  }
  return opening;
}

EngineOutcome run_engine_session(Engine& engine, const EnginePlan& plan,
                                 const std::function<void(std::uint64_t, double)>& progress) {
  EngineComparison comparison{engine, plan.rules};
  EngineOutcome outcome;
  const auto started = support::Clock::now();
  const double planned = static_cast<double>(plan.suite.size()) + static_cast<double>(plan.random_positions());
  std::uint64_t done = 0;
  bool in_time = true;
  const auto finish_position = [&] {
    ++done;
    const double share_of_time = plan.seconds ? support::seconds_since(started) / *plan.seconds : 0;
    progress(done, std::max(static_cast<double>(done) / planned, share_of_time));
    in_time = share_of_time < 1;
  };

  if (plan.opening) {
    const Game position = properties::positions_of(plan.rules, *plan.opening).back();
    outcome.difference = comparison.compare(*plan.opening, position, plan.given_depth());
    finish_position();
  }
  for (const SuiteEntry& entry : plan.suite) {
    if (outcome.difference or not in_time) break;
    outcome.difference =
        EngineComparison{engine, plan.rules.in(entry.position.variant)}.compare(entry, plan.given_depth());
    ++outcome.suite_positions;
    finish_position();
  }
  if (outcome.difference or not in_time or plan.random_positions() == 0) return outcome;
  const auto go_on = [&] {
    ++outcome.random_positions;
    finish_position();
    return in_time and outcome.random_positions < plan.random_positions();
  };
  outcome.difference = comparison.compare_on_random_games(plan.opening, plan.seed, plan.random_depth(), go_on);
  return outcome;
}

}  // namespace chess_spec::crosscheck
