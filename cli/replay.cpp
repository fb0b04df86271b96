// `chess-spec replay` plays the games of PGN files through the model. This file has its options, and replay_run.cpp
// does the work.

#include <CLI/CLI.hpp>

#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/assertion_options.hpp"
#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/fast_option.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/replay_run.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/traces/report/detail/game_report.hpp"

namespace chess_spec::cli {
namespace {

struct ReplayCommand : Command {
  const std::vector<std::string>& files =
      option<std::vector<std::string>>("FILE", "PGN files, compressed or not; folders; - for standard input");
  const std::optional<Variant>& variant = variant_option("as the FEN shows; a game's Variant tag outranks both");
  const Format& format = format_option();
  const unsigned& jobs = jobs_option("games");
  const bool& coverage = coverage_option();
  const std::string& encoding =
      option("--encoding NAME", "The input's, by iconv's name (default: UTF-8, UTF-16 or Windows-1252)");
  const std::optional<std::string>& piece_letters = option<std::optional<std::string>>(
      "--piece-letters KQRBN", "The input's letters for K, Q, R, B and N, such as KDTLS");
  const AssertionOptions assertions = assertion_options(*this, "Check in each game");
  const bool& fast = flag("--fast", "Play the plain moves on the fast board, which is proved but has no contracts");
  const bool& strict = flag("--strict", "Make any warning fail the run");
  const bool& fail_on_findings = flag("--fail-on-findings", "Fail the run if a game's result or moves are in doubt");
  const bool& verbose = flag("--verbose", "List the notes on form too");
  const bool& quiet = flag("--quiet", "Report only the games that fail or have findings");
  const std::string& write = output_option("--write", "Write the ok games to a file; - for standard output");
  const WriteAs& write_as = keyword_option<WriteAs>(
      "--write-as FORM", "PGN export format (the default), or the quoted movetext that the original reads",
      {{"pgn", WriteAs::pgn}, {"vdm", WriteAs::vdm}});
  const std::string& html = output_option("--html", "Write a page with a board to step through");

  ReplayCommand(CLI::App& app, ModelOptions model_options) : Command{app, model_options} {
    app.get_option("--write-as")->needs("--write");
  }

  int run() override {
    if (fast) allow_fast(rules(), option_that_sees_all());
    support::stop_in_good_order();
    return run_replay({
        .rules = rules(),
        .variant = variant,
        .files = files,
        .encoding = encoding,
        .piece_letters = piece_letters,
        .assertions = assertions.read(),
        .jobs = jobs,
        .fast = fast,
        .format = format,
        .fail_on = fail_on(),
        .quiet = quiet,
        .lists_notes = verbose or strict,
        .coverage = coverage,
        .games_path = write,
        .write_as = write_as,
        .page_path = html,
    });
  }

  [[nodiscard]] std::string option_that_sees_all() const {
    if (coverage) return "--coverage counts every call of the model";
    if (not html.empty()) return "--html shows every position and contract of the model";
    if (assertions.texts.empty() and assertions.files.empty()) return "";
    return "an assertion is held against every position of the model";
  }

  [[nodiscard]] traces::detail::FailOn fail_on() const {
    using traces::detail::FailOn;
    if (strict) return FailOn::notes;
    return fail_on_findings ? FailOn::findings : FailOn::errors;
  }
};

const bool replay_is_registered = register_command<ReplayCommand>({
    .name = "replay",
    .model_options = ModelOptions::contracts,
    .description = "Replay games through the model, with its contracts on",
    .example = "--quiet --html report.html games.pgn.zst",
});

}  // namespace
}  // namespace chess_spec::cli
