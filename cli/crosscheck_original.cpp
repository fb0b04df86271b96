#include <fmt/format.h>

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/crosscheck/original/comparison.hpp"
#include "chess_spec/crosscheck/original/edition.hpp"
#include "chess_spec/crosscheck/original/vdmj.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/process.hpp"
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
  const std::optional<double>& seconds = seconds_option("--time", "The time for questions (default: 60)");
  const std::optional<double>& timeout =
      seconds_option("--timeout", "How long VDMJ may take to start, or to answer (default: 60)");
  const Count& most_calls = option<Count>(
      "--calls N",
      "Calls of each function (default: 2000, or more if it has changed), after which only new failures are sought",
      whole_number(1));
  const Count& most_plies = option<Count>("--plies N", "At most this many plies of random games", whole_number(1));
  const std::string& record_file = output_option("--record", "Save the questions and VDMJ's answers");
  const bool& fail_fast = flag("--fail-fast", "Stop at the first finding");
  const bool& verbose = flag("--verbose", "Show a disagreement for each function, the inventory and the counts");
  const std::string& format = format_option();
  const std::uint64_t& seed = seed_option();

  /// Leaves what it has found in `comparison`, however it ends. Gives a line on how far it got.
  std::string compare(std::optional<crosscheck::Comparison>& comparison) const {
    if (root.empty() and folder.empty()) throw support::InputError{"give DIR, or --model"};
    const auto model_folder = crosscheck::locate_model(folder.empty() ? root : folder);
    const auto jars = crosscheck::locate_jars(root.empty() ? folder : root, jar);
    std::optional<support::OutputFile> record;
    if (not record_file.empty()) record.emplace(record_file, pgn_files);
    const Rules expected = rules() == Rules::fide() ? Rules::original() : rules();
    const crosscheck::LiveOptions options{
        expected, seed, seconds.value_or(60), most_calls, most_plies.value_or(1'000'000), pgn_files};
    crosscheck::Vdmj vdmj{model_folder, jars, timeout.value_or(60)};
    comparison.emplace(vdmj.edition(), options.rules);
    crosscheck::Recording recording{vdmj.edition(), {}, options.rules};
    ProgressBar bar{"questions"};
    std::uint64_t asked = 0;
    const auto take = [&](const crosscheck::Question& question, const crosscheck::Reply& reply, bool recordable) {
      comparison->add(question, reply);
      if (record and recordable) recording.exchanges.emplace_back(question, reply);
      bar.show(++asked, bar.seconds() / options.seconds);
      return not(fail_fast and comparison->has_findings());
    };
    std::string extent = crosscheck::question_vdmj(vdmj, model_folder, options, take);
    // One answer may fit a correction by chance.
    if (fail_fast and comparison->rules_that_fit()) {
      for (const auto& question : crosscheck::witness_questions(options.rules))
        take(question, vdmj.ask(question), true);
    }
    for (const crosscheck::Disagreement& found : comparison->chief_disagreements()) {
      if (const auto smaller = shrunk(found, options.rules, vdmj, support::after(5 + options.seconds / 10)))
        take(smaller->first, smaller->second, true);
    }
    if (record) {
      record->write(crosscheck::to_text(recording));
      record->commit();
    }
    return extent;
  }

  int run() override {
    support::stop_in_good_order();
    const auto started = support::Clock::now();
    const bool json = format == "json";
    std::optional<crosscheck::Comparison> comparison;
    std::string extent;
    // What was found before VDMJ went wrong may be the reason.
    const auto report_early = [&](const char* status, const char* message) {
      if (json) print(json_on(comparison, status, message, seed));
      if (not json and comparison) print(report_on(*comparison, verbose, style_of(stdout)));
      flush_output();
    };
    try {
      extent = compare(comparison);
    } catch (const support::Interrupted&) {
      report_early("interrupted", "");
      throw;
    } catch (const std::exception& error) {
      report_early("error", error.what());
      throw;
    }
    const bool differs = comparison->has_findings();
    print(json ? json_on(comparison, differs ? "disagreement" : "ok", "", seed)
               : report_on(*comparison, verbose, style_of(stdout)));
    flush_output();
    print_aside(fmt::format("{}{:.0f} seconds, seed {}\n", verbose ? extent : "",
                            support::Seconds{support::Clock::now() - started}.count(), seed));
    if (not json) print(verdict_on(*comparison));
    return differs ? finding : all_well;
  }
};

const bool lists_original = list_command<OriginalCommand>(
    11, {"crosscheck original", Choice::corrections, "Compare --rules original with the VDM++ model running on VDMJ",
         "~/vdm-vscode --time 120"});
}  // namespace
}  // namespace chess_spec::cli
