// `chess-spec crosscheck engine` compares someone else's move generator with the specification.

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/position_options.hpp"
#include "chess_spec/cli/progress_bar.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/crosscheck/engine/engine.hpp"
#include "chess_spec/crosscheck/engine/session.hpp"
#include "chess_spec/crosscheck/engine/session_report.hpp"
#include "chess_spec/crosscheck/engine/suite.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::cli {
namespace {

using crosscheck::Protocol;

std::vector<std::pair<std::string, Protocol>> protocols_by_name() {
  using enum Protocol;
  return {{name_of(either), either}, {name_of(uci), uci}, {name_of(perftree), perftree}};
}

struct EngineCommand : Command {
  using Command::Command;
  const std::string& program =
      option("COMMAND", "A UCI engine with go perft, or a perftree script; quote it with its arguments");
  const std::uint64_t& seed = seed_option();
  const Protocol& protocol = keyword_option("--protocol NAME", "By default UCI is tried first", protocols_by_name());
  const PositionOptions position{
      option<std::optional<std::string>>("--fen FEN", "Compare at this position; random games then start from it"),
      option<std::vector<std::string>>("--moves MOVES", "Have the engine make these moves first"), variant_option()};
  const std::vector<std::string>& suites =
      option<std::vector<std::string>>("--epd FILE", "A perft suite; may be repeated");
  const Count& most_positions = option<Count>(
      "--positions N", "Different positions of random games (default: 5000, or none with --fen, --moves or --epd)",
      whole_number(1));
  const std::optional<double>& seconds =
      seconds_option("--time", "Stop after this long; without --epd or --positions, go on until then");
  const std::optional<int>& depth = option<std::optional<int>>(
      "--depth N", "Of perft (default: 2 in random games, and 3 at a position that is given)", whole_number(1, 30));
  const std::optional<double>& timeout =
      seconds_option("--timeout", "How long the engine may take to answer (default: 10)");

  int run() override {
    support::stop_in_good_order();
    const Rules rules = position.rules(this->rules());
    crosscheck::EnginePlan plan{
        .rules = rules,
        .opening = opening(rules),
        .suite = {},
        .seed = seed,
        .most_positions = most_positions,
        .seconds = seconds,
        .depth = depth,
    };
    const std::vector<std::string> idle_suites = add_suites(plan);
    crosscheck::Engine engine{program, protocol, timeout.value_or(10)};
    if (engine.lacks_isready()) complain("note: the engine does not answer isready, so it is asked without");
    settle_chess960(engine, plan);
    ProgressBar bar{"positions"};
    const crosscheck::EngineOutcome outcome = compare(engine, plan, bar);

    if (outcome.difference) {
      print(difference_report(*outcome.difference, plan.rules, {program, protocol, timeout}, style_of(stdout)));
    } else if (not plan.suite.empty()) {
      print(crosscheck::counts_checked(plan.suite, outcome.suite_positions, plan.given_depth()));
    }
    flush_output();
    print_aside(fmt::format("{:.0f} seconds, seed {}\n", bar.seconds(), seed));
    print(engine_verdict(engine.name(), plan, outcome));
    flush_output();
    for (const std::string& complaint : idle_suites) complain(complaint);
    if (outcome.difference) return finding;
    return idle_suites.empty() ? all_well : bad_usage;
  }

  [[nodiscard]] std::optional<properties::RandomGame> opening(Rules rules) const {
    if (not position.fen and position.movetext.empty()) return std::nullopt;
    std::optional<Game> set_up;
    if (position.fen) set_up = position.start(rules);
    return crosscheck::opening_of(rules, set_up, position.moves());
  }

  /// Reads the suites into the plan. Gives a complaint for each that has no count to check. Its positions are still
  /// compared, since they may show a fault of the engine.
  std::vector<std::string> add_suites(crosscheck::EnginePlan& plan) const {
    std::vector<std::string> complaints;
    for (const std::string& path : suites) {
      const std::size_t first = plan.suite.size();
      crosscheck::read_suite(path, position.variant, plan.suite, [](const std::string& note) { complain(note); });
      std::string why =
          crosscheck::why_no_count_is_checked(path, std::span{plan.suite}.subspan(first), plan.given_depth());
      if (not why.empty()) complaints.push_back(std::move(why));
    }
    return complaints;
  }

  /// A suite may have positions of Chess960 among others. They are skipped if the user has not asked for that variant,
  /// and the engine or the rules do not have it.
  static void settle_chess960(const crosscheck::Engine& engine, crosscheck::EnginePlan& plan) {
    const std::string no_option = "the engine does not list the option UCI_Chess960";
    if (plan.rules.plays_chess960()) {
      if (engine.lacks_chess960()) complain("note: " + no_option + ", and is sent it all the same");
      return;
    }
    if (plan.rules.allows(Variant::chess960) and not engine.lacks_chess960()) return;
    const std::string why = engine.lacks_chess960() ? no_option : traces::detail::why_no_chess960(plan.rules);
    const auto is_chess960 = [](const crosscheck::SuiteEntry& entry) {
      return entry.position.variant == Variant::chess960;
    };
    const std::size_t skipped = std::erase_if(plan.suite, is_chess960);
    if (skipped == 0) return;
    if (plan.suite.empty()) throw support::InputError{"the suites have only positions of Chess960, and " + why};
    complain(fmt::format("skipped {} of Chess960: {}", support::counted(skipped, "position"), why));
  }

  /// Runs the comparison, and shows its progress.
  static crosscheck::EngineOutcome compare(crosscheck::Engine& engine, const crosscheck::EnginePlan& plan,
                                           ProgressBar& bar) {
    // In a deep search the time goes into the search, whatever the protocol.
    bool should_advise_uci = not engine.speaks_uci() and plan.given_depth() <= 3;
    const auto show = [&](std::uint64_t done, double share) {
      bar.show(done, share);
      if (should_advise_uci and bar.seconds() > 1) {
        should_advise_uci = false;
        bar.clear();
        complain(
            "note: perftree's protocol starts the program anew for each position; UCI's go perft is many times faster");
      }
    };
    crosscheck::EngineOutcome outcome = run_engine_session(engine, plan, show);
    bar.clear();
    return outcome;
  }
};

const bool engine_is_registered = register_command<EngineCommand>({
    .name = "crosscheck engine",
    .model_options = ModelOptions::contracts,
    .description = "Referee a move generator",
    .example = "stockfish --positions 2000",
});

}  // namespace
}  // namespace chess_spec::cli
