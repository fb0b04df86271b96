// The command `check`, which tests the properties on random games or audits every case of small scopes.

#include <CLI/CLI.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/assertion_options.hpp"
#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/cli/progress_bar.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/detail/report/json.hpp"
#include "chess_spec/properties/detail/report/report.hpp"
#include "chess_spec/properties/detail/report/text.hpp"
#include "chess_spec/properties/exhaustive_check.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/traces/report/coverage_table.hpp"

namespace chess_spec::cli {
namespace {

using properties::detail::CheckReport;

struct CheckCommand : Command {
  const std::vector<std::string>& names = option<std::vector<std::string>>(
      "[PROPERTY]", "The properties to test, or with --exhaustive the scopes (default: all, or none with --assert)");
  const AssertionOptions own = assertion_options(*this, "Test");
  const bool& exhaustive = flag("--exhaustive", "Try every case of small scopes, at audit");
  const std::optional<Variant>& variant = variant_option("standard");
  const Format& format = format_option();
  const unsigned& jobs = jobs_option("games");
  const bool& coverage = coverage_option();
  const std::uint64_t& seed = seed_option();
  const Count& most_games =
      option<Count>("--games N", "How many games (default: 2000, or no limit with --time)", whole_number(1));
  const std::optional<double>& seconds = seconds_option("--time", "Stop after this long");
  const std::string& save = output_option("--save", "Write the counterexamples as a trace that replay takes");
  const bool& verbose = flag("--verbose", "Also count the rare rules that were reached, and the cases discarded");
  const bool& list = flag("--list", "List the properties, or the scopes");

  CheckCommand(CLI::App& app, ModelOptions model_options) : Command{app, model_options} {
    app.get_option("--exhaustive")
        ->excludes("--games")
        ->excludes("--time")
        ->excludes("--assert")
        ->excludes("--assertions");
  }

  [[nodiscard]] CheckReport on_random_games(const std::vector<expressions::Assertion>& assertions) const {
    const std::uint64_t games = most_games.value_or(seconds ? INT64_MAX : properties::CheckOptions::default_games);
    ProgressBar bar{"games"};
    const auto show_progress = [&](std::uint64_t done) {
      const double share_of_games = static_cast<double>(done) / static_cast<double>(games);
      const double share_of_time = seconds ? bar.seconds() / *seconds : 0;
      bar.show(done, std::max(share_of_games, share_of_time));
    };
    const properties::CheckOptions options{
        .rules = rules(),
        .seed = seed,
        .games = games,
        .seconds = seconds,
        .properties = names,
        .jobs = jobs,
        .coverage = coverage,
        .progress = show_progress,
        .assertions = seq_image(assertions, [](const auto& assertion) { return &assertion; })};
    return {.rules = rules(), .seed = seed, .result = properties::check(options)};
  }

  [[nodiscard]] CheckReport on_every_case() const {
    ProgressBar bar{"positions"};
    const auto show_progress = [&](std::uint64_t done, double share) { bar.show(done, share); };
    const auto result = properties::check_exhaustively(
        {.rules = rules(), .scopes = names, .jobs = jobs, .coverage = coverage, .progress = show_progress});
    return {.rules = rules(), .seed = seed, .result = result.verdicts, .scopes = result.scopes};
  }

  [[nodiscard]] bool as_json() const { return format == Format::json; }

  void print_report(const CheckReport& report) const {
    const std::string table = coverage ? traces::coverage_table(report.result.counters) + '\n' : "";
    if (as_json()) {
      if (coverage) print_aside(table);
      print(report_json(report));
    } else {
      print(table + report_text(report, verbose, style_of(stdout)));
    }
  }

  int run() override {
    if (list) {
      constexpr std::size_t description_column = 26;
      return print_list(exhaustive ? properties::all_scopes() : properties::all_properties(), format,
                        description_column);
    }
    const auto assertions = own.read(support::names_of(properties::all_properties()));
    support::stop_in_good_order();
    // The file is opened first, so that a bad path does not waste the run.
    std::optional<support::OutputFile> saved;
    if (not save.empty()) saved.emplace(save);

    const CheckReport report = exhaustive ? on_every_case() : on_random_games(assertions);
    print_report(report);
    const std::string games = saved ? counterexamples_pgn(report) : "";
    if (not games.empty() and not support::interrupt_requested) {
      saved->write(games);
      saved->commit();
    }
    flush_output();
    const bool follows_findings = not as_json() and not report.result.findings.empty();
    print_aside((follows_findings ? "\n" : "") + verdict_text(report));
    if (support::interrupt_requested) return interrupted;
    return passed(report) ? all_well : finding;
  }
};

/// The parser takes any word for an operand, because --exhaustive decides whether it is a property or a scope.
std::vector<std::string> property_and_scope_names() {
  std::vector<std::string> names = support::names_of(properties::all_properties());
  for (const properties::Property& scope : properties::all_scopes()) names.emplace_back(scope.name);
  return names;
}

const bool check_is_registered = register_command<CheckCommand>({
    .name = "check",
    .model_options = ModelOptions::contracts,
    .description = "Test the model's properties on random legal games, or on every case of a small scope",
    .example = "--without pawn-jump --seed 1 no-jumping",
    .operand_words = property_and_scope_names,
});

}  // namespace
}  // namespace chess_spec::cli
