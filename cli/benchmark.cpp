#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::cli {
namespace {

struct PlyCount {
  std::uint64_t plies;
  [[nodiscard]] static std::size_t bytes() { return 64; }
};

/// Reads and replays the file, as `replay --quiet` does. An observer serves one job.
std::uint64_t replay_file(Rules rules, const std::string& file, contracts::Level level, unsigned jobs,
                          contracts::Observer* observer = nullptr) {
  traces::GameFiles files{{file}, [](const std::string& why) { throw support::InputError{why}; }};
  std::uint64_t plies = 0;
  const auto play = [&](traces::PgnGame game, unsigned /*job*/) {
    const contracts::Checking checking{level};
    const contracts::Observing observing{observer};
    return PlyCount{static_cast<unsigned>(traces::replay(rules, std::move(game)).plies)};
  };
  support::in_order(
      jobs, [&] { return files.next(); }, play, [&](PlyCount count) { plies += count.plies; });
  return plies;
}

void run_pgn_extract(const std::string& file) {
  support::Process process{"pgn-extract", {"pgn-extract", "-r", "-s", std::filesystem::absolute(file)}};
  const auto deadline = support::after(24 * 3600);
  while (process.read_line(deadline)) {}
  if (process.wait(deadline) != 0) throw support::ProcessError{"pgn-extract " + process.how_it_ended()};
}

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

struct Contestant {
  const char* name;
  std::function<void()> run;
  std::vector<double> seconds = {};  ///< in each round

  void time() {
    const auto started = support::Clock::now();
    run();
    seconds.push_back(support::Seconds{support::Clock::now() - started}.count());
  }

  /// The median over the rounds of the other, each against this one's run of the same round, or its only run.
  [[nodiscard]] double times_as_long_as(const Contestant& other) const {
    std::vector<double> ratios;
    for (std::size_t i = 0; i < other.seconds.size(); ++i)
      ratios.push_back(seconds[i % seconds.size()] / other.seconds[i]);
    return median(ratios);
  }
};

struct BenchmarkCommand : Command {
  using Command::Command;
  const std::string& file = option("FILE", "A plain PGN file");
  const int& runs = option("--runs N", "The median of this many counts (default: 5)", whole_number(1, 1000), 5);

  int run() override {
    if (not support::find_program("pgn-extract"))
      throw support::InputError{"the benchmark needs pgn-extract (Debian: the package of that name)"};
    const std::uint64_t plies = replay_file(rules(), file, contracts::Level::off(), 2);
    if (plies == 0 or not std::filesystem::is_regular_file(file))
      throw support::InputError{file + " is not a PGN file with moves to replay"};
    using contracts::Level;
    contracts::Counters counters;
    std::array<Contestant, 6> all{
        {{"pgn-extract -r -s", [&] { run_pgn_extract(file); }},
         {"contracts off, 1 job", [&] { replay_file(rules(), file, Level::off(), 1); }},
         {"contracts on, 1 job", [&] { replay_file(rules(), file, Level::all(), 1); }},
         {"contracts on, 2 jobs", [&] { replay_file(rules(), file, Level::all(), 2); }},
         {"contracts audit, 1 job", [&] { replay_file(rules(), file, Level::audit(), 1); }},
         {"--coverage, 1 job", [&] { replay_file(rules(), file, Level::all(), 1, &counters); }}}};
    // In turns, so that a busy moment does not fall on one of them alone. The last two are too slow to repeat.
    for (int round = 0; round < runs; ++round) {
      for (Contestant& contestant : std::span{all}.first(round == 0 ? all.size() : 4)) contestant.time();
    }
    print(fmt::format("{}, median of {}\n{:<24}{:>9}{:>16}{:>22}\n", support::counted(plies, "ply", "plies"),
                      support::counted(static_cast<unsigned>(runs), "paired run"), "", "seconds", "plies a second",
                      "time / pgn-extract's"));
    for (const Contestant& contestant : all) {
      const double seconds = median(contestant.seconds);
      const auto rate = static_cast<std::uint64_t>(static_cast<double>(plies) / seconds);
      print(fmt::format("{:<24}{:>9.3f}{:>16}{:>22.1f}\n", contestant.name, seconds, support::grouped(rate),
                        contestant.times_as_long_as(all[0])));
    }
    print(fmt::format("Two jobs are {:.2f} times as fast as one.\n", all[2].times_as_long_as(all[3])));
    return all_well;
  }
};

const bool lists_benchmark = list_command<BenchmarkCommand>(
    14, {"benchmark", Choice::rules, "Time a replay with each kind of checking, beside pgn-extract", "games.pgn"});

}  // namespace
}  // namespace chess_spec::cli
