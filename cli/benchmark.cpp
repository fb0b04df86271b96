#include <fmt/core.h>

#include <limits>

#include "chess_spec/properties/detail/process.hpp"
#include "chess_spec/traces/detail/in_order.hpp"
#include "chess_spec/traces/game_files.hpp"
#include "chess_spec/traces/replay.hpp"
#include "chess_spec/traces/text.hpp"
#include "commands.hpp"
#include "terminal.hpp"

namespace chess_spec::cli {
namespace {

using properties::detail::Clock;

struct PlyCount {
  std::uint64_t plies;
  [[nodiscard]] static std::size_t bytes() { return 64; }
};

/// Reads and replays the file, as `replay --quiet` does.
std::uint64_t replay_file(Rules rules, const std::string& file, contracts::Level level, unsigned jobs) {
  traces::GameFiles files{{file}, [](const std::string& why) { throw traces::InputError{why}; }};
  std::uint64_t plies = 0;
  const auto play = [&](traces::PgnGame game, unsigned /*job*/) {
    const contracts::Checking checking{level};
    return PlyCount{static_cast<unsigned>(traces::replay(rules, std::move(game)).plies)};
  };
  traces::detail::in_order(
      jobs, [&] { return files.next(); }, play, [&](PlyCount count) { plies += count.plies; });
  return plies;
}

void run_pgn_extract(const std::string& file) {
  properties::detail::Process process{"pgn-extract", {"pgn-extract", "-r", "-s", std::filesystem::absolute(file)}};
  const auto deadline = properties::detail::after(24 * 3600);
  while (process.read_line(deadline)) {}
  if (process.wait(deadline) != 0) throw properties::detail::ProcessError{"pgn-extract " + process.how_it_ended()};
}

}  // namespace

int run(Rules rules, const BenchmarkArguments& arguments) {
  if (not properties::detail::find_program("pgn-extract"))
    throw traces::InputError{"the benchmark needs pgn-extract (Debian: the package of that name)"};
  const std::uint64_t plies = replay_file(rules, arguments.file, contracts::Level::off(), 2);
  if (plies == 0 or not std::filesystem::is_regular_file(arguments.file))
    throw traces::InputError{arguments.file + " is not a PGN file with moves to replay"};
  struct Contestant {
    const char* name;
    std::function<void()> run;
    double best = std::numeric_limits<double>::max();
  };
  std::array<Contestant, 4> all{
      {{"pgn-extract -r -s", [&] { run_pgn_extract(arguments.file); }},
       {"contracts off, 1 job", [&] { replay_file(rules, arguments.file, contracts::Level::off(), 1); }},
       {"contracts on, 1 job", [&] { replay_file(rules, arguments.file, contracts::Level::all(), 1); }},
       {"contracts on, 2 jobs", [&] { replay_file(rules, arguments.file, contracts::Level::all(), 2); }}}};
  // In turns, so that a busy moment does not fall on one of them alone.
  for (int round = 0; round < arguments.runs; ++round) {
    for (Contestant& contestant : all) {
      const auto started = Clock::now();
      contestant.run();
      contestant.best = std::min(contestant.best, properties::detail::Seconds{Clock::now() - started}.count());
    }
  }
  print(fmt::format("{}, best of {}\n{:<22}{:>9}{:>16}{:>22}\n", traces::detail::counted(plies, "ply", "plies"),
                    arguments.runs, "", "seconds", "plies a second", "time / pgn-extract's"));
  for (const Contestant& contestant : all) {
    const auto rate = static_cast<std::uint64_t>(static_cast<double>(plies) / contestant.best);
    print(fmt::format("{:<22}{:>9.3f}{:>16}{:>22.1f}\n", contestant.name, contestant.best,
                      traces::detail::grouped(rate), contestant.best / all[0].best));
  }
  print(fmt::format("Two jobs are {:.2f} times as fast as one.\n", all[2].best / all[3].best));
  return all_well;
}

}  // namespace chess_spec::cli
