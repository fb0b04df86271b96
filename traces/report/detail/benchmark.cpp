#include "chess_spec/traces/report/detail/benchmark.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/programs.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/files.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::traces::detail {
namespace {

/// The result of one game, in the form that in_order() needs.
struct PlyCount {
  std::uint64_t plies;
  [[nodiscard]] static std::size_t bytes() { return 64; }
};

/// Reads and replays the file as `replay --quiet` does, and gives the number of plies. An observer can serve only one
/// job.
std::uint64_t replay_whole_file(Rules rules, const std::string& file, contracts::Level level, unsigned jobs,
                                contracts::Observer* observer = nullptr) {
  GameFiles files{{file}, [](const std::string& why) { throw support::InputError{why}; }};
  std::uint64_t plies = 0;
  const auto next = [&] { return files.next(); };
  const auto play = [&](PgnGame game, unsigned /*job*/) {
    const contracts::Checking checking{level};
    const contracts::Observing observing{observer};
    return PlyCount{static_cast<unsigned>(replay(rules, std::move(game)).plies)};
  };
  support::in_order(jobs, next, play, [&](PlyCount count) { plies += count.plies; });
  return plies;
}

void run_pgn_extract(const std::string& file) {
  constexpr double one_day = 24 * 3600;
  support::Process process{"pgn-extract", {"pgn-extract", "-r", "-s", std::filesystem::absolute(file)}};
  const auto deadline = support::after(one_day);
  while (process.read_line(deadline)) {}
  if (process.wait(deadline) != 0) throw support::ProcessError{"pgn-extract " + process.how_it_ended()};
}

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

/// One way to read the file, which is one row of the table.
struct TimedTask {
  const char* name;
  std::function<void()> run;
  std::vector<double> seconds = {};  ///< the time of each round

  void time() {
    const auto started = support::Clock::now();
    run();
    seconds.push_back(support::seconds_since(started));
  }

  /// The median ratio of the two times in a round. A task that ran only once has that time in every round.
  [[nodiscard]] double times_as_long_as(const TimedTask& other) const {
    std::vector<double> ratios;
    for (std::size_t i = 0; i < other.seconds.size(); ++i)
      ratios.push_back(seconds[i % seconds.size()] / other.seconds[i]);
    return median(ratios);
  }
};

}  // namespace

std::string benchmark_table(Rules rules, const std::string& file, int rounds) {
  using contracts::Level;
  if (not support::find_program("pgn-extract"))
    throw support::InputError{"the benchmark needs pgn-extract (Debian: the package of that name)"};
  const std::uint64_t plies = replay_whole_file(rules, file, Level::off(), 2);
  if (plies == 0 or not std::filesystem::is_regular_file(file))
    throw support::InputError{file + " is not a PGN file with moves to replay"};

  contracts::Counters counters;
  TimedTask pgn_extract{"pgn-extract -r -s", [&] { run_pgn_extract(file); }};
  TimedTask unchecked{"contracts off, 1 job", [&] { replay_whole_file(rules, file, Level::off(), 1); }};
  TimedTask one_job{"contracts on, 1 job", [&] { replay_whole_file(rules, file, Level::all(), 1); }};
  TimedTask two_jobs{"contracts on, 2 jobs", [&] { replay_whole_file(rules, file, Level::all(), 2); }};
  TimedTask audit{"contracts audit, 1 job", [&] { replay_whole_file(rules, file, Level::audit(), 1); }};
  TimedTask coverage{"--coverage, 1 job", [&] { replay_whole_file(rules, file, Level::all(), 1, &counters); }};
  const std::array all{&pgn_extract, &unchecked, &one_job, &two_jobs, &audit, &coverage};

  // The tasks take turns, so that a busy moment does not fall on one alone. The last two are too slow to repeat.
  for (TimedTask* task : all) task->time();
  for (int round = 1; round < rounds; ++round) {
    for (TimedTask* task : {&pgn_extract, &unchecked, &one_job, &two_jobs}) task->time();
  }

  std::string table = fmt::format("{}, median of {}\n", support::counted(plies, "ply", "plies"),
                                  support::counted(static_cast<unsigned>(rounds), "paired run"));
  table += fmt::format("{:<24}{:>9}{:>16}{:>22}\n", "", "seconds", "plies a second", "time / pgn-extract's");
  for (const TimedTask* task : all) {
    const double seconds = median(task->seconds);
    const auto rate = static_cast<std::uint64_t>(static_cast<double>(plies) / seconds);
    table += fmt::format("{:<24}{:>9.3f}{:>16}{:>22.1f}\n", task->name, seconds, support::grouped(rate),
                         task->times_as_long_as(pgn_extract));
  }
  return table + fmt::format("Two jobs are {:.2f} times as fast as one.\n", one_job.times_as_long_as(two_jobs));
}

}  // namespace chess_spec::traces::detail
