#include "chess_spec/properties/check.hpp"

#include <fmt/core.h>

#include <limits>

#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/report/coverage.hpp"
#include "command_line.hpp"
#include "terminal.hpp"

namespace chess_spec::cli {
namespace {

using properties::PropertyResult;
using support::Json;

/// A finished run, in its several forms.
class CheckReport {
 public:
  CheckReport(const properties::CheckOptions& options, const properties::CheckResult& result, bool must_reach_all)
      : options_{options}, result_{result} {
    for (const auto& [goal, count] : result.reached) {
      if (count == 0 and must_reach_all) missed_.emplace_back(goal);
    }
    for (const PropertyResult& entry : result.properties) failed_ += entry.counterexample ? 1U : 0U;
  }

  [[nodiscard]] bool passed() const { return failed_ == 0 and missed_.empty(); }

  [[nodiscard]] std::string traces() const {
    std::string text;
    for (const PropertyResult& entry : result_.properties) text += pgn_of(entry);
    return text;
  }

  [[nodiscard]] std::string text() const {
    std::string text;
    for (const PropertyResult& entry : result_.properties) {
      text += fmt::format("{:<6} {:<25} {}\n", entry.counterexample ? "FAILED" : "ok", entry.property.name,
                          entry.property.description);
    }
    text += "\nReached:\n";
    for (const auto& [goal, count] : result_.reached)
      text += fmt::format("{:>10}  {}\n", support::grouped(count), goal);
    for (const PropertyResult& entry : result_.properties) {
      if (entry.counterexample) text += failure_text(entry);
    }
    return missed_.empty() ? text : fmt::format("{}\nFAILED to reach: {}\n", text, support::listed(missed_));
  }

  [[nodiscard]] std::string json() const {
    Json list = Json::array();
    for (const PropertyResult& entry : result_.properties) {
      list.push_back({{"name", entry.property.name},
                      {"status", entry.counterexample ? "failed" : "ok"},
                      {"counterexample", failure_json(entry)}});
    }
    Json reached = Json::object();
    for (const auto& [goal, count] : result_.reached) reached[std::string{goal}] = count;
    return support::dump({{"status", passed() ? "ok" : "failed"},
                          {"seed", options_.seed},
                          {"games", result_.games},
                          {"plies", result_.plies},
                          {"properties", list},
                          {"reached", reached},
                          {"missed", missed_}}) +
           '\n';
  }

  [[nodiscard]] std::string summary() const {
    return fmt::format("{}{}, {}, seed {}: {} of {} properties hold\n",
                       support::interrupt_requested ? "Interrupted after " : "",
                       support::counted(result_.games, "game"), support::counted(result_.plies, "ply", "plies"),
                       options_.seed, result_.properties.size() - failed_, result_.properties.size());
  }

 private:
  [[nodiscard]] std::string command_for(const PropertyResult& entry) const {
    std::string kinds;
    for (const auto kind : {contracts::Kind::precondition, contracts::Kind::postcondition, contracts::Kind::invariant,
                            contracts::Kind::measure}) {
      if (contracts::level().checks(kind)) kinds.append(kinds.empty() ? "" : ",").append(name_of(kind));
    }
    const std::string level =
        contracts::level() == contracts::Level::all() ? "" : " --contracts " + (kinds.empty() ? "off" : kinds);
    return fmt::format("chess-spec check {}{} --seed {} --games {} {}", traces::name_of(options_.rules), level,
                       options_.seed, entry.game, entry.property.name);
  }

  [[nodiscard]] std::string pgn_of(const PropertyResult& entry) const {
    if (not entry.counterexample or not entry.counterexample->game) return "";
    return properties::to_pgn(options_.rules, *entry.counterexample->game, command_for(entry),
                              entry.counterexample->clause);
  }

  [[nodiscard]] std::string failure_text(const PropertyResult& entry) const {
    std::string text =
        fmt::format("\n{} fails: {}\n\n{}", entry.property.name, entry.counterexample->clause, pgn_of(entry));
    if (const auto& game = entry.counterexample->game) {
      const auto positions = properties::positions_of(options_.rules, *game);
      const bool moved = not game->moves.empty();
      const Game& before = positions[std::min(positions.size(), std::max<std::size_t>(game->moves.size(), 1)) - 1];
      const auto squares = moved ? std::vector{game->moves.back().from.square, game->moves.back().to_.square}
                                 : std::vector<Coordinate>{};
      text += fmt::format("{}:\n{}", moved ? "Before the last move" : "The position",
                          traces::diagram(before.board.board_state, squares, style_of(stdout)));
    }
    return fmt::format("{}Repeat with: {}\n", text, command_for(entry));
  }

  [[nodiscard]] Json failure_json(const PropertyResult& entry) const {
    if (not entry.counterexample) return {};
    const auto& game = entry.counterexample->game;
    return {{"game", entry.game},
            {"clause", entry.counterexample->clause},
            {"plies", game ? Json(game->moves.size()) : Json{}},
            {"pgn", support::or_null(pgn_of(entry))},
            {"command", command_for(entry)}};
  }

  const properties::CheckOptions& options_;
  const properties::CheckResult& result_;
  std::vector<std::string> missed_;
  std::size_t failed_ = 0;
};

void list_properties(bool as_json) {
  for (const properties::Property& property : properties::all_properties()) {
    print(as_json ? support::dump({{"name", property.name}, {"description", property.description}}) + '\n'
                  : fmt::format("{:<25} {}\n", property.name, property.description));
  }
}

struct CheckCommand : Command {
  std::vector<std::string> names;
  std::uint64_t seed = 0;
  std::optional<std::uint64_t> most_games;
  std::optional<double> seconds;
  unsigned jobs = 1;
  bool list = false;
  bool coverage = false;
  std::string format;
  std::string save;

  void declare(CLI::App& command) {
    command.add_option("PROPERTY", names, "The properties to test (default: all)")->type_name("");
    model.declare(command);
    add_format(command, format);
    add_jobs(command, jobs, "games");
    add_coverage(command, coverage);
    add_seed(command, seed);
    command.add_option("--games", most_games, "How many games (default: 2000, or no limit with --time)")
        ->type_name("N")
        ->transform(whole_number(1));
    command.add_option("--time", seconds, "Stop after this long")->type_name("SECONDS")->check(some_seconds());
    command.add_option("--save", save, "Write the counterexamples as a trace that replay takes")->type_name("FILE");
    command.add_flag("--list", list, "List the properties");
  }

  [[nodiscard]] int run() const {
    const bool as_json = format == "json";
    if (list) {
      list_properties(as_json);
      return all_well;
    }
    catch_interrupts();
    std::optional<support::OutputFile> saved;
    if (not save.empty()) saved.emplace(save);
    constexpr std::uint64_t default_games = properties::CheckOptions::default_games;
    const std::uint64_t games = most_games.value_or(seconds ? std::numeric_limits<std::int64_t>::max() : default_games);
    ProgressBar bar{"games"};
    const auto show = [&](std::uint64_t done) {
      bar.show(done, std::max(static_cast<double>(done) / static_cast<double>(games),
                              seconds ? bar.seconds() / *seconds : 0));
    };
    const properties::CheckOptions options{model.rules(), seed, games, seconds, names, jobs, coverage, show};
    const properties::CheckResult result = properties::check(options);
    bar.clear();

    // A short run cannot be blamed for missing a rare rule.
    const CheckReport report{options, result, result.games >= default_games};
    print(as_json ? report.json() : report.text());
    if (coverage) (as_json ? print_aside : print)('\n' + traces::coverage_table(result.counters));
    if (saved and not report.traces().empty()) {
      saved->write(report.traces());
      saved->commit();
    }
    flush_output();
    print_aside(report.summary());
    return support::interrupt_requested ? interrupted : report.passed() ? all_well : finding;
  }
};

}  // namespace

void add_check(CommandLine& line) {
  line.add<CheckCommand>("check", "Test the model's properties on random legal games",
                         "check --without pawn-jump --seed 1 no-jumping");
}

}  // namespace chess_spec::cli
