#include "chess_spec/traces/report/detail/benchmark.hpp"

#include <fmt/format.h>
#include <sys/wait.h>

#include <cstdint>
#include <filesystem>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/programs.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/files.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/report/detail/timed_task.hpp"

namespace chess_spec::traces::detail {
namespace {

std::uint64_t plies_in(Rules rules, const std::string& file) {
  const contracts::Checking unchecked{contracts::Level::off()};
  GameFiles files{{file}, [](const std::string& why) { throw support::InputError{why}; }};
  std::uint64_t plies = 0;
  while (auto game = files.next()) plies += static_cast<unsigned>(replay(rules, std::move(*game)).plies);
  return plies;
}

/// Runs a program to its end, which must come with one of these exit statuses.
void run_program(const std::vector<std::string>& arguments, const std::set<int>& statuses) {
  constexpr double one_day = 24 * 3600;
  support::Process process{arguments[0], arguments};
  const auto deadline = support::after(one_day);
  while (process.read_line(deadline)) {}
  const int status = process.wait(deadline);
  if (not WIFEXITED(status) or not statuses.contains(WEXITSTATUS(status)))
    throw support::ProcessError{arguments[0] + ' ' + process.how_it_ended()};
}

/// Times the whole command `replay --quiet` with these options. A game may be illegal, or break a contract.
TimedTask timed_replay(std::string name, const std::string& options, const std::string& path) {
  std::vector<std::string> arguments{std::filesystem::read_symlink("/proc/self/exe"), "replay", "--quiet", path};
  std::istringstream words{options};
  for (std::string word; words >> word;) arguments.push_back(word);
  return {std::move(name), [=] { run_program(arguments, {0, 1, 3}); }};
}

}  // namespace

std::string benchmark_table(Rules rules, const std::string& file, int rounds) {
  if (not support::find_program("pgn-extract"))
    throw support::InputError{"the benchmark needs pgn-extract (Debian: the package of that name)"};
  const std::uint64_t plies = plies_in(rules, file);
  if (plies == 0 or not std::filesystem::is_regular_file(file))
    throw support::InputError{file + " is not a PGN file with moves to replay"};

  const std::string path = std::filesystem::absolute(file);
  const std::string edition = options_for(rules);
  TimedTask pgn_extract{"pgn-extract -r -s", [&] { run_program({"pgn-extract", "-r", "-s", path}, {0}); }};
  TimedTask fast = timed_replay("--fast, 1 job", "--jobs 1 --fast", path);
  TimedTask unchecked = timed_replay("contracts off, 1 job", "--jobs 1 --contracts off" + edition, path);
  TimedTask one_job = timed_replay("contracts on, 1 job", "--jobs 1" + edition, path);
  TimedTask two_jobs = timed_replay("contracts on, 2 jobs", "--jobs 2" + edition, path);
  TimedTask audit = timed_replay("contracts audit, 1 job", "--jobs 1 --contracts audit" + edition, path);
  TimedTask coverage = timed_replay("--coverage, 1 job", "--jobs 1 --coverage" + edition, path);
  std::vector repeated{&pgn_extract, &fast, &unchecked, &one_job, &two_jobs};
  if (rules != Rules::fide()) std::erase(repeated, &fast);
  for (int round = 0; round < rounds; ++round) {
    for (TimedTask* task : repeated) task->time();
  }
  std::vector all = repeated;
  for (TimedTask* too_slow_to_repeat : {&audit, &coverage}) {
    too_slow_to_repeat->time();
    all.push_back(too_slow_to_repeat);
  }

  std::string table = fmt::format("{}, median of {}\n", support::counted(plies, "ply", "plies"),
                                  support::counted(static_cast<unsigned>(rounds), "paired run"));
  table += fmt::format("{:<24}{:>9}{:>16}{:>22}\n", "", "seconds", "plies a second", "time / pgn-extract's");
  for (const TimedTask* task : all) {
    const double seconds = task->median_seconds();
    const auto rate = static_cast<std::uint64_t>(static_cast<double>(plies) / seconds);
    table += fmt::format("{:<24}{:>9.3f}{:>16}{:>22.2f}\n", task->name, seconds, support::grouped(rate),
                         task->times_as_long_as(pgn_extract));
  }
  return table + fmt::format("Two jobs are {:.2f} times as fast as one.\n", one_job.times_as_long_as(two_jobs));
}

}  // namespace chess_spec::traces::detail
