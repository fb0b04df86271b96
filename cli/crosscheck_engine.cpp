#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/crosscheck/engine/engine.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::cli {
namespace {

struct EngineCommand : Command {
  using Command::Command;
  const std::string& program =
      option("COMMAND", "A UCI engine with go perft, or a perftree script; quote it with its arguments");
  const std::uint64_t& seed = seed_option();
  const std::string& protocol =
      option("--protocol NAME", "By default UCI is tried first", one_of({"auto", "uci", "perftree"}));
  const PositionOptions position{
      option<std::optional<std::string>>("--fen FEN", "Compare at this position; random games then start from it"),
      option<std::vector<std::string>>("--moves MOVES", "Have the engine make these moves first")};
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

  [[nodiscard]] std::optional<properties::RandomGame> opening(Rules rules) const {
    if (position.fen == nil and position.movetext.empty()) return nil;
    Game game = position.start(rules);
    properties::RandomGame given{position.fen ? std::optional{SetUps::set_up_of(game)} : nil, {}};
    traces::play_moves(rules, game, position.moves());  // for its message, if one is illegal
    for (const std::string& text : position.moves()) {
      const auto played = std::get<traces::Played>(traces::attempt(rules, game, text));
      given.moves.push_back(played.move);
      game = traces::position_after(rules, game, played);
    }
    return given;
  }

  [[nodiscard]] std::string report_on(const crosscheck::Difference& found, Rules rules) const {
    const auto positions = properties::positions_of(rules, found.game);
    const std::string moves = properties::movetext_of(rules, found.game);
    std::string text;
    for (const std::string& sentence : found.sentences) text += traces::wrapped(support::printable(sentence));
    text += fmt::format("\n{}\n  {}\n", traces::diagram(positions.back(), found.squares, style_of(stdout)),
                        traces::to_fen(positions.back()));
    if (not moves.empty()) text += traces::wrapped("  after " + moves, 4);
    if (not moves.empty() and found.game.start) text += fmt::format("  from {}\n", traces::to_fen(positions.front()));
    if (found.in_suite) return text + '\n';
    const bool with_moves = found.needs_moves and not moves.empty();
    std::string command = fmt::format("chess-spec crosscheck engine {} --fen '{}'", support::shell_word(program),
                                      traces::to_fen(with_moves ? positions.front() : positions.back()));
    if (with_moves) command += " --moves " + support::shell_word(moves);
    if (not protocol.empty()) command += " --protocol " + protocol;
    if (timeout) command += fmt::format(" --timeout {}", *timeout);
    if (rules != Rules::fide()) command += ' ' + traces::name_of(rules);
    return fmt::format("{}\nTo test it again:\n  {} --depth {}\n\n", text, support::printable(command), found.depth);
  }

  int run() override {
    support::stop_in_good_order();
    const Rules rules = this->rules();
    const auto given = opening(rules);
    std::vector<crosscheck::SuiteEntry> entries;
    for (const std::string& path : suites)
      crosscheck::read_suite(path, entries, [](const auto& note) { complain(note); });
    crosscheck::Engine engine{program, protocol, timeout.value_or(10)};
    crosscheck::EngineComparison comparison{engine, rules};
    const std::uint64_t without_suites = seconds ? UINT64_MAX : given ? 0 : 5000;
    const std::uint64_t wanted = most_positions.value_or(entries.empty() ? without_suites : 0);
    const int given_depth = depth.value_or(3);
    ProgressBar bar{"positions"};
    std::uint64_t done = 0;
    bool advised = engine.speaks_uci() or given_depth > 3;
    const auto count_one = [&] {
      const double share =
          static_cast<double>(++done) / (static_cast<double>(entries.size()) + static_cast<double>(wanted));
      bar.show(done, std::max(share, seconds ? bar.seconds() / *seconds : 0));
      if (bar.seconds() > 1 and not std::exchange(advised, true)) {
        bar.clear();
        complain(
            "note: perftree's protocol starts the program anew for each position; UCI's go perft is many times faster");
      }
      return seconds == nil or bar.seconds() < *seconds;
    };

    auto found = given ? comparison.compare(*given, properties::positions_of(rules, *given).back(), given_depth) : nil;
    bool in_time = given == nil or count_one();
    std::size_t from_suites = 0;
    for (; from_suites < entries.size() and in_time and found == nil; in_time = count_one())
      found = comparison.compare(entries[from_suites++], given_depth);
    std::uint64_t from_games = 0;
    if (wanted > 0 and in_time and found == nil)
      found = comparison.compare_on_random_games(given, seed, depth.value_or(2), [&] {
        ++from_games;
        return count_one() and from_games < wanted;
      });
    bar.clear();

    if (found) print(report_on(*found, rules));
    if (not found and not entries.empty()) print(crosscheck::counts_checked(entries, from_suites, given_depth));
    flush_output();
    print_aside(fmt::format("{:.0f} seconds, seed {}\n", bar.seconds(), seed));
    std::vector<std::string> parts;
    if (given) parts.push_back(fmt::format("the given position to depth {}", given_depth));
    if (from_games > 0) parts.push_back(support::counted(from_games, "position") + " of random games");
    if (from_suites > 0) parts.push_back(fmt::format("{} from suites", support::counted(from_suites, "position")));
    const std::string verdict = not found         ? " agrees with the specification on " + support::listed(parts)
                                : found->in_suite ? " and the specification agree, but the suite does not"
                                                  : " differs from the specification";
    print(traces::wrapped(support::printable(engine.name() + verdict + '.')));
    return found ? finding : all_well;
  }
};

const bool lists_engine = list_command<EngineCommand>(
    13, {"crosscheck engine", Choice::contracts, "Referee a move generator", "stockfish --positions 2000"});

}  // namespace
}  // namespace chess_spec::cli
