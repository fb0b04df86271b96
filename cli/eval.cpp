// `chess-spec eval` evaluates expressions, from its arguments or from a console.

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/eval_console.hpp"
#include "chess_spec/cli/eval_descriptions.hpp"
#include "chess_spec/cli/eval_expression.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/position_options.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/explanation.hpp"

namespace chess_spec::cli {
namespace {

struct EvalCommand : Command {
  using Command::Command;
  const std::vector<std::string>& texts = option<std::vector<std::string>>(
      "[EXPRESSION]",
      "In VDM, with the model's functions. With none, a console reads them, and moves, a line at a time");
  const PositionOptions position{
      .fen = option<std::optional<std::string>>("--fen FEN", "Start from this position"),
      .movetext = option<std::vector<std::string>>(
          "--moves \"MOVE...\"",
          "Play these first. game, board, state, obstacles, history and turn then name the position"),
      .variant = variant_option()};
  const bool& list = flag("--list", "List the functions and conditions, with their signatures");
  const bool& calls = flag("--calls", "Print the calls and clauses that a call evaluates");
  const std::optional<int>& depth =
      option<std::optional<int>>("--depth N", "The same, to N levels (default: 2)", whole_number(1, 1000));
  const std::size_t& width = option<std::size_t>(
      "--width N", "Characters of each value among the calls (default: 44); 0 for VDM notation throughout",
      whole_number(0), 44);

  /// The starting position, and the one after each move, so that the console can take the moves back.
  [[nodiscard]] std::vector<Game> positions(Rules rules) const {
    // An audit is meant for the expression, and must not stop the model on the way there.
    const contracts::Checking checking{contracts::detail::unaudited_level()};
    // A function may be asked about any board, so whatever the published rules can reach is taken.
    std::vector<Game> games{position.start(Rules::original().in(rules.variant()))};
    const std::vector<std::string> moves = position.moves();
    traces::play_moves(rules, games.back(), moves);  // If a move is refused, this throws with its number.
    for (const std::string& move : moves) games.push_back(traces::play_moves(rules, games.back(), {&move, 1}));
    return games;
  }

  int run() override {
    if (list) {
      print(all_signatures());
      return all_well;
    }
    const Rules rules = position.rules(this->rules());
    const std::vector<Game> games = positions(rules);
    const EvalOptions options{.rules = rules, .call_depth = depth.value_or(calls ? 2 : 0), .width = width};
    if (texts.empty()) return run_console(options, games);
    int worst = all_well;
    for (std::size_t i = 0; i < texts.size(); ++i) {
      const std::string place = texts.size() > 1 ? fmt::format("expression {}: ", i + 1) : "";
      worst = std::max(worst, print_evaluation(place, texts[i], games.back(), options));
      flush_output();
    }
    return worst;
  }
};

const bool eval_is_registered = register_command<EvalCommand>({
    .name = "eval",
    .model_options = ModelOptions::contracts,
    .description = "Evaluate a VDM expression or call any function of the model, or open a console",
    .example = "--moves 'Nf3 a6' 'pawn_move_two(state, Pf2)'",
});

}  // namespace
}  // namespace chess_spec::cli
