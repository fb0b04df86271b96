#include "chess_spec/properties/check.hpp"

#include <fmt/core.h>

#include <limits>

#include "chess_spec/traces/coverage.hpp"
#include "chess_spec/traces/detail/interrupt.hpp"
#include "chess_spec/traces/detail/json.hpp"
#include "chess_spec/traces/detail/output_file.hpp"
#include "chess_spec/traces/fen.hpp"
#include "chess_spec/traces/names.hpp"
#include "commands.hpp"
#include "terminal.hpp"

namespace chess_spec::cli {
namespace {

using properties::PropertyResult;
using traces::detail::Json;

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
      text += fmt::format("{:>10}  {}\n", traces::detail::grouped(count), goal);
    for (const PropertyResult& entry : result_.properties) {
      if (entry.counterexample) text += failure_text(entry);
    }
    return missed_.empty() ? text : fmt::format("{}\nFAILED to reach: {}\n", text, traces::detail::listed(missed_));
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
    return traces::detail::dump({{"status", passed() ? "ok" : "failed"},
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
                       traces::detail::interrupt_requested ? "Interrupted after " : "",
                       traces::detail::counted(result_.games, "game"),
                       traces::detail::counted(result_.plies, "ply", "plies"), options_.seed,
                       result_.properties.size() - failed_, result_.properties.size());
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
            {"pgn", traces::detail::or_null(pgn_of(entry))},
            {"command", command_for(entry)}};
  }

  const properties::CheckOptions& options_;
  const properties::CheckResult& result_;
  std::vector<std::string> missed_;
  std::size_t failed_ = 0;
};

void list_properties(bool as_json) {
  for (const properties::Property& property : properties::all_properties()) {
    print(as_json ? traces::detail::dump({{"name", property.name}, {"description", property.description}}) + '\n'
                  : fmt::format("{:<25} {}\n", property.name, property.description));
  }
}

}  // namespace

int run(Rules rules, const CheckArguments& arguments) {
  const bool as_json = arguments.format == "json";
  if (arguments.list) {
    list_properties(as_json);
    return all_well;
  }
  catch_interrupts();
  std::optional<traces::detail::OutputFile> saved;
  if (not arguments.save.empty()) saved.emplace(arguments.save);
  constexpr std::uint64_t default_games = properties::CheckOptions::default_games;
  const std::uint64_t games =
      arguments.games.value_or(arguments.seconds ? std::numeric_limits<std::int64_t>::max() : default_games);
  ProgressBar bar{"games"};
  const auto show = [&](std::uint64_t done) {
    bar.show(done, std::max(static_cast<double>(done) / static_cast<double>(games),
                            arguments.seconds ? bar.seconds() / *arguments.seconds : 0));
  };
  const properties::CheckOptions options{rules,
                                         seed_or_fresh(arguments.seed),
                                         games,
                                         arguments.seconds,
                                         arguments.properties,
                                         arguments.jobs,
                                         arguments.coverage,
                                         show};
  const properties::CheckResult result = properties::check(options);
  bar.clear();

  // A short run cannot be blamed for missing a rare rule.
  const CheckReport report{options, result, result.games >= default_games};
  print(as_json ? report.json() : report.text());
  if (arguments.coverage) (as_json ? print_aside : print)('\n' + traces::coverage_table(result.counters));
  if (saved and not report.traces().empty()) {
    saved->write(report.traces());
    saved->commit();
  }
  flush_output();
  print_aside(report.summary());
  return traces::detail::interrupt_requested ? interrupted : report.passed() ? all_well : finding;
}

}  // namespace chess_spec::cli
