#include <fmt/core.h>

#include <limits>

#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/process.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/pgn/game_files.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "command_line.hpp"
#include "terminal.hpp"

namespace chess_spec::cli {
namespace {

using support::Clock;

struct PlyCount {
  std::uint64_t plies;
  [[nodiscard]] static std::size_t bytes() { return 64; }
};

/// Reads and replays the file, as `replay --quiet` does.
std::uint64_t replay_file(Rules rules, const std::string& file, contracts::Level level, unsigned jobs) {
  traces::GameFiles files{{file}, [](const std::string& why) { throw support::InputError{why}; }};
  std::uint64_t plies = 0;
  const auto play = [&](traces::PgnGame game, unsigned /*job*/) {
    const contracts::Checking checking{level};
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

struct BenchmarkCommand : Command {
  std::string file;
  int runs = 3;

  void declare(CLI::App& command) {
    command.add_option("FILE", file, "A plain PGN file")->type_name("")->required();
    model.declare_rules(command);
    command.add_option("--runs", runs, "The best of this many counts (default: 3)")
        ->type_name("N")
        ->transform(whole_number(1, 1000));
  }

  [[nodiscard]] int run() const {
    if (not support::find_program("pgn-extract"))
      throw support::InputError{"the benchmark needs pgn-extract (Debian: the package of that name)"};
    const std::uint64_t plies = replay_file(model.rules(), file, contracts::Level::off(), 2);
    if (plies == 0 or not std::filesystem::is_regular_file(file))
      throw support::InputError{file + " is not a PGN file with moves to replay"};
    struct Contestant {
      const char* name;
      std::function<void()> run;
      double best = std::numeric_limits<double>::max();
    };
    std::array<Contestant, 4> all{
        {{"pgn-extract -r -s", [&] { run_pgn_extract(file); }},
         {"contracts off, 1 job", [&] { replay_file(model.rules(), file, contracts::Level::off(), 1); }},
         {"contracts on, 1 job", [&] { replay_file(model.rules(), file, contracts::Level::all(), 1); }},
         {"contracts on, 2 jobs", [&] { replay_file(model.rules(), file, contracts::Level::all(), 2); }}}};
    // In turns, so that a busy moment does not fall on one of them alone.
    for (int round = 0; round < runs; ++round) {
      for (Contestant& contestant : all) {
        const auto started = Clock::now();
        contestant.run();
        contestant.best = std::min(contestant.best, support::Seconds{Clock::now() - started}.count());
      }
    }
    print(fmt::format("{}, best of {}\n{:<22}{:>9}{:>16}{:>22}\n", support::counted(plies, "ply", "plies"), runs, "",
                      "seconds", "plies a second", "time / pgn-extract's"));
    for (const Contestant& contestant : all) {
      const auto rate = static_cast<std::uint64_t>(static_cast<double>(plies) / contestant.best);
      print(fmt::format("{:<22}{:>9.3f}{:>16}{:>22.1f}\n", contestant.name, contestant.best, support::grouped(rate),
                        contestant.best / all[0].best));
    }
    print(fmt::format("Two jobs are {:.2f} times as fast as one.\n", all[2].best / all[3].best));
    return all_well;
  }
};

}  // namespace

void add_benchmark(CommandLine& line) {
  line.add<BenchmarkCommand>("benchmark", "Time a replay with contracts on and off, beside pgn-extract",
                             "benchmark games.pgn");
}

}  // namespace chess_spec::cli
