// `chess-spec benchmark` times the replay of a file, and the fast board's perft.

#include <string>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/position_options.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/report/detail/benchmark.hpp"
#include "chess_spec/traces/report/detail/perft_benchmark.hpp"

namespace chess_spec::cli {
namespace {

struct BenchmarkCommand : Command {
  using Command::Command;
  const std::string& file = option("FILE", "A plain PGN file");
  const int& runs = option("--runs N", "The median of this many counts (default: 5)", whole_number(1, 1000), 5);

  int run() override {
    print(traces::detail::benchmark_table(rules(), file, runs));
    if (rules() == Rules::fide()) print('\n' + traces::detail::perft_benchmark_table(runs));
    return all_well;
  }
};

const bool benchmark_is_registered = register_command<BenchmarkCommand>({
    .name = "benchmark",
    .model_options = ModelOptions::rules,
    .description = "Time a replay with each kind of checking, beside pgn-extract; and perft beside Stockfish",
    .example = "games.pgn",
});

}  // namespace
}  // namespace chess_spec::cli
