// `chess-spec crosscheck original` compares the C++ model with the VDM++ original, which it runs on VDMJ.

#include <fmt/format.h>

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/cli/progress_bar.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/crosscheck/original/comparison/comparison.hpp"
#include "chess_spec/crosscheck/original/comparison/json_report.hpp"
#include "chess_spec/crosscheck/original/comparison/report.hpp"
#include "chess_spec/crosscheck/original/live_session.hpp"
#include "chess_spec/crosscheck/original/questions/plan.hpp"
#include "chess_spec/crosscheck/original/source/locations.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::cli {
namespace {

struct OriginalCommand : Command {
  using Command::Command;
  const std::string& root = option(
      "[DIR]",
      "A checkout of overturetool/vdm-vscode, the installed VDM VSCode extension, or a copy from errata --apply");
  const std::vector<std::string>& pgn_files =
      option<std::vector<std::string>>("[FILE,--pgn] FILE", "PGN files to compare on as well");
  const std::string& folder = option("--model DIR", "The folder that holds Board.vdmpp");
  const std::string& jar = option("--vdmj JAR", "The VDMJ jar; the stdlib jar is beside it, or in libs there");
  const std::optional<double>& seconds =
      seconds_option("--time", "How much to ask: a fixed number of questions for each second (default: 60)");
  const std::optional<double>& timeout =
      seconds_option("--timeout", "How long VDMJ may take to start, or to answer (default: 60)");
  const Count& most_calls =
      option<Count>("--calls N", "At most this many calls of each function, after which only new failures are sought",
                    whole_number(1));
  const Count& most_plies = option<Count>("--plies N", "At most this many plies of random games", whole_number(1));
  const std::string& record_file = output_option("--record", "Save the questions and VDMJ's answers");
  const bool& fail_fast = flag("--fail-fast", "Stop at the first finding");
  const bool& verbose = flag("--verbose", "Show a disagreement for each function, the inventory and the counts");
  const Format& format = format_option();
  const std::uint64_t& seed = seed_option();

  /// This is empty until VDMJ has started.
  std::optional<crosscheck::Comparison> comparison;

  int run() override {
    support::stop_in_good_order();
    const auto started = support::Clock::now();
    std::string extent;
    // A run that is cut short is reported too, since what it found may be the reason why VDMJ went wrong.
    try {
      extent = compare();
    } catch (const support::Interrupted&) {
      report("interrupted");
      throw;
    } catch (const std::exception& error) {
      report("error", error.what());
      throw;
    }
    const bool passes = comparison->passes();
    const std::string unless_it_passes = comparison->has_findings() ? "disagreement" : "undecided";
    report(passes ? "ok" : unless_it_passes);
    print_aside(
        fmt::format("{}{:.0f} seconds, seed {}\n", verbose ? extent : "", support::seconds_since(started), seed));
    if (format == Format::text) print(verdict_on(*comparison));
    return passes ? all_well : finding;
  }

  [[nodiscard]] crosscheck::LivePlan plan() const {
    if (root.empty() and folder.empty()) throw support::InputError{"give DIR, or --model"};
    crosscheck::LiveOptions questions;
    // Without --with, rules() gives fide, but the VDM++ is expected to follow the original rules.
    questions.rules = rules() == Rules::fide() ? Rules::original() : rules();
    questions.seed = seed;
    questions.seconds = seconds.value_or(questions.seconds);
    questions.most_calls = most_calls;
    questions.most_plies = most_plies.value_or(questions.most_plies);
    questions.pgn_files = pgn_files;
    return {
        .model = crosscheck::locate_model(folder.empty() ? root : folder),
        .jars = crosscheck::locate_jars(root.empty() ? folder : root, jar),
        .questions = questions,
        .timeout_seconds = timeout.value_or(60),
        .fail_fast = fail_fast,
        .recording_path = record_file,
    };
  }

  /// Fills `comparison`, and gives a line on how far the questions got.
  std::string compare() {
    crosscheck::LiveSession session{plan()};
    ProgressBar bar{"questions"};
    const auto show = [&](std::uint64_t answers, double share) { bar.show(answers, share); };
    return session.compare(comparison.emplace(session.new_comparison()), show);
  }

  /// Only the JSON has the status and the message.
  void report(const std::string& status, const std::string& message = "") const {
    if (format == Format::json) {
      print(json_on(comparison, status, message, seed));
    } else if (comparison) {
      print(report_on(*comparison, verbose, style_of(stdout)));
    }
    flush_output();
  }
};

const bool original_is_registered = register_command<OriginalCommand>({
    .name = "crosscheck original",
    .model_options = ModelOptions::corrections,
    .description = "Compare --rules original with the VDM++ model running on VDMJ",
    .example = "~/vdm-vscode --time 120",
});

}  // namespace
}  // namespace chess_spec::cli
