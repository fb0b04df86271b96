#include "chess_spec/cli/replay_run.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/cli/progress_bar.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/paths.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/detail/instance.hpp"
#include "chess_spec/traces/pgn/files.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/replay/detail/assertions.hpp"
#include "chess_spec/traces/replay/language_letters.hpp"
#include "chess_spec/traces/replay/steps.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "chess_spec/traces/replay/verdict_writer.hpp"
#include "chess_spec/traces/report/coverage_table.hpp"
#include "chess_spec/traces/report/detail/game_report.hpp"
#include "chess_spec/traces/report/detail/replay_tally.hpp"
#include "chess_spec/traces/report/replay_page.hpp"

namespace chess_spec::cli {
namespace {

/// All that is said of one game. A job prepares it, and it is printed in its turn.
struct ReplayedGame {
  traces::detail::TalliedGame tallied;
  bool input_is_unread;  ///< this is no game, but a part of a file that could not be read
  std::string report;
  std::string written = {};                            ///< the text for --write
  std::string write_error = {};                        ///< why an ok game is not written
  std::unique_ptr<traces::Verdict> verdict = nullptr;  ///< kept only for --html
  std::vector<traces::detail::Step> steps = {};        ///< kept only for --html

  /// An estimate of the memory that this takes, for in_order().
  [[nodiscard]] std::size_t bytes() const {
    const std::size_t warnings = tallied.findings.size() + tallied.notes.size();
    const std::size_t for_page = verdict ? verdict->game.bytes() + sizeof(traces::detail::Step) * steps.size() : 0;
    return 256 + report.size() + written.size() + 64 * warnings + 2 * for_page;
  }
};

class ReplayRun {
 public:
  explicit ReplayRun(const ReplayOptions& options)
      : options_{options},
        files_{options.files, [this](const std::string& why) { cannot_open(why); }, options.encoding} {
    if (options.piece_letters) letters_.emplace(*options.piece_letters);
    open_outputs();
  }

  int run() {
    replay_games();
    progress_.clear();
    finish_outputs();
    if (options_.coverage) print_coverage();
    flush_output();
    const std::string summary = tally_.summary(is_json() or options_.lists_notes);
    print_aside(support::interrupt_requested ? "Interrupted after " + summary : summary);
    if (options_.fast) print_aside(tally_.fast_summary());
    return exit_status();
  }

 private:
  [[nodiscard]] bool is_json() const { return options_.format == Format::json; }

  void cannot_open(const std::string& why) {
    complain(why);
    has_unopened_file_ = true;
  }

  void open_outputs() {
    const std::string& games = options_.games_path;
    const std::string& page = options_.page_path;
    if (not games.empty() and not page.empty() and support::is_same_target(games, page))
      throw support::InputError{"--write and --html name the same file"};
    if (stdout_is_taken_ and is_json())
      throw support::InputError{"--format json needs standard output, so --write and --html need a file"};
    if (not games.empty()) games_file_.emplace(games, files_.files());
    if (not page.empty()) page_file_.emplace(page, files_.files());
  }

  void replay_games() {
    const auto next = [this] { return support::interrupt_requested ? std::nullopt : files_.next(); };
    // Each thread has its own level of checking.
    const auto work = [this, level = contracts::level()](traces::PgnGame game, unsigned job) {
      const contracts::Checking checking{level};
      return replay_game(std::move(game), job);
    };
    try {
      support::in_order(options_.jobs, next, work, [this](ReplayedGame game) { emit(std::move(game)); });
    } catch (const support::Interrupted&) {
      // The run goes on to its summary, which says that it was interrupted.
    }
  }

  /// Several threads run this at once, so it changes no member but the job's own counters.
  ReplayedGame replay_game(traces::PgnGame game, unsigned job) {
    std::vector<traces::detail::Step> steps;
    const auto listen = [&](const traces::detail::Step& step) {
      support::throw_if_interrupted();
      if (page_file_ or not options_.assertions.empty()) steps.push_back(step);
    };
    traces::Verdict verdict = [&] {
      const contracts::Observing observing{options_.coverage ? &counters_[job] : nullptr};
      return traces::detail::replay_steps(options_.rules, std::move(game), listen, letters_, options_.variant,
                                          options_.fast);
    }();
    std::vector<traces::detail::TalliedAssertion> assertions;
    std::string boards;
    for (const expressions::Assertion& assertion : options_.assertions) {
      const auto [was_tried, failure] = traces::detail::hold_against(assertion, options_.rules, steps, verdict);
      assertions.push_back({assertion.name(), was_tried ? 1U : 0U, failure ? 1U : 0U});
      if (failure and not is_json())
        boards += support::printable(assertion.name()) + " fails here:\n" + board_text(*failure, report_options_.style);
    }
    ReplayedGame replayed{.tallied = traces::detail::TalliedGame{verdict},
                          .input_is_unread = verdict.game.error and verdict.game.error->unread_input,
                          .report = traces::detail::game_report(verdict, report_options_) + boards};
    replayed.tallied.assertions = std::move(assertions);
    if (games_file_ and verdict.status == traces::Status::ok) add_written_form(verdict, replayed);
    if (page_file_) {
      replayed.verdict = std::make_unique<traces::Verdict>(std::move(verdict));
      replayed.steps = std::move(steps);
    }
    return replayed;
  }

  void add_written_form(const traces::Verdict& verdict, ReplayedGame& replayed) const {
    try {
      replayed.written = options_.write_as == WriteAs::vdm ? traces::to_vdm_movetext(options_.rules, verdict)
                                                           : traces::to_pgn(verdict);
    } catch (const support::InputError& error) {
      replayed.write_error = fmt::format("{}:{}: game {} is not written: {}", verdict.game.file, verdict.game.line,
                                         verdict.game.number, error.what());
    }
  }

  /// This runs for one game at a time, in the order of the input.
  void emit(ReplayedGame game) {
    tally_.add(game.tallied);
    if (game.input_is_unread) has_unread_input_ = true;
    if (shares_terminal_ and not(game.report.empty() and game.written.empty())) progress_.clear();
    print_report(game.report);
    if (not game.write_error.empty()) {
      progress_.clear();
      complain(game.write_error);
      has_unwritten_game_ = true;
    }
    if (games_file_) games_file_->write(game.written);
    if (game.verdict) page_.add(std::move(*game.verdict), std::move(game.steps));
    progress_.show(tally_.games(), files_.progress());
  }

  void print_report(std::string_view text) const {
    if (stdout_is_taken_) {
      print_aside(text);
    } else {
      print(text);
    }
  }

  /// The files of --write and --html replace the old ones only if all the input was read.
  void finish_outputs() {
    if (support::interrupt_requested or has_unopened_file_ or has_unread_input_) {
      constexpr const char* why = " is left as it was, since not all the input was read";
      if (games_file_ and games_file_->is_draft()) complain(options_.games_path + why);
      if (page_file_ and page_file_->is_draft()) complain(options_.page_path + why);
      return;
    }
    if (page_file_) page_file_->write(page_.html());
    if (games_file_) games_file_->commit();
    if (page_file_) page_file_->commit();
  }

  void print_coverage() const {
    contracts::Counters total;
    for (const contracts::Counters& counters : counters_) total.add(counters);
    const std::string table = '\n' + traces::coverage_table(total);
    if (is_json()) {
      print_aside(table);
    } else {
      print_report(table);
    }
  }

  [[nodiscard]] int exit_status() const {
    if (support::interrupt_requested) return interrupted;
    if (tally_.has_violation()) return violation;
    if (has_unopened_file_) return bad_usage;
    return tally_.fails(options_.fail_on) or has_unwritten_game_ ? finding : all_well;
  }

  const ReplayOptions& options_;
  /// If --write or --html names standard output, the reports go to standard error.
  bool stdout_is_taken_ =
      support::is_standard_output(options_.games_path) or support::is_standard_output(options_.page_path);
  /// Whether the reports may appear on the terminal that shows the progress bar.
  bool shares_terminal_ = stdout_is_taken_ or output_is_terminal();
  traces::detail::GameReportOptions report_options_{
      .as_json = is_json(),
      .shows_every_game = not options_.quiet and not stdout_is_taken_,
      .lists_notes = options_.lists_notes,
      .fail_on = options_.fail_on,
      .style = style_of(stdout_is_taken_ ? stderr : stdout),
  };

  bool has_unopened_file_ = false;  ///< the constructor of files_ may set this, so it is declared first
  bool has_unread_input_ = false;
  bool has_unwritten_game_ = false;
  traces::GameFiles files_;
  std::optional<traces::PieceLetters> letters_;

  std::optional<support::OutputFile> games_file_;
  std::optional<support::OutputFile> page_file_;
  traces::ReplayPage page_{options_.rules};
  traces::detail::ReplayTally tally_;
  std::vector<contracts::Counters> counters_ = std::vector<contracts::Counters>(options_.jobs);  ///< one for each job
  ProgressBar progress_{"games"};
};

}  // namespace

int run_replay(const ReplayOptions& options) { return ReplayRun{options}.run(); }

}  // namespace chess_spec::cli
