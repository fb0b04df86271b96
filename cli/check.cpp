#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/detail/report/report.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/json.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/report/report.hpp"

namespace chess_spec::cli {
namespace {

using properties::detail::CheckReport;

struct CheckCommand : Command {
  const std::vector<std::string>& names = option<std::vector<std::string>>(
      "[PROPERTY]", "The properties to test, or with --exhaustive the scopes (default: all)");
  const bool& exhaustive = flag("--exhaustive", "Try every case of small scopes, at audit");
  const std::string& format = format_option();
  const unsigned& jobs = jobs_option("games");
  const bool& coverage = coverage_option();
  const std::uint64_t& seed = seed_option();
  const Count& most_games =
      option<Count>("--games N", "How many games (default: 2000, or no limit with --time)", whole_number(1));
  const std::optional<double>& seconds = seconds_option("--time", "Stop after this long");
  const std::string& save = output_option("--save", "Write the counterexamples as a trace that replay takes");
  const bool& verbose = flag("--verbose", "Also count the rare rules that were reached, and the cases discarded");
  const bool& list = flag("--list", "List the properties, or the scopes");

  CheckCommand(CLI::App& app, Choice choice) : Command{app, choice} {
    app.get_option("--exhaustive")->excludes("--games")->excludes("--time");
  }

  [[nodiscard]] CheckReport on_random_games() const {
    const std::uint64_t games = most_games.value_or(seconds ? INT64_MAX : properties::CheckOptions::default_games);
    ProgressBar bar{"games"};
    const auto show = [&](std::uint64_t done) {
      bar.show(done, std::max(static_cast<double>(done) / static_cast<double>(games),
                              seconds ? bar.seconds() / *seconds : 0));
    };
    return {rules(), seed, properties::check({rules(), seed, games, seconds, names, jobs, coverage, show})};
  }

  [[nodiscard]] CheckReport on_every_case() const {
    ProgressBar bar{"positions"};
    const auto show = [&](std::uint64_t done, double share) { bar.show(done, share); };
    const auto result = properties::check_exhaustively({rules(), names, jobs, coverage, show});
    return {rules(), seed, result.verdicts, result.scopes};
  }

  int run() override {
    if (list) return print_list(exhaustive ? properties::all_scopes() : properties::all_properties(), format, 26);
    support::stop_in_good_order();
    std::optional<support::OutputFile> saved;
    if (not save.empty()) saved.emplace(save);
    const CheckReport report = exhaustive ? on_every_case() : on_random_games();
    const bool as_json = format == "json";
    if (coverage) (as_json ? print_aside : print)(traces::coverage_table(report.result.counters) + '\n');
    print(as_json ? report.json() : report.text(verbose, style_of(stdout)));
    if (saved and not report.traces().empty() and not support::interrupt_requested) {
      saved->write(report.traces());
      saved->commit();
    }
    flush_output();
    print_aside((as_json or report.result.findings.empty() ? "" : "\n") + report.verdict());
    return support::interrupt_requested ? interrupted : report.passed() ? all_well : finding;
  }
};

const bool lists_check = list_command<CheckCommand>(
    7,
    {"check", Choice::contracts, "Test the model's properties on random legal games, or on every case of a small scope",
     "--without pawn-jump --seed 1 no-jumping"});

}  // namespace
}  // namespace chess_spec::cli
