#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/paths.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/game.hpp"
#include "chess_spec/traces/pgn/reader.hpp"
#include "chess_spec/traces/replay/replay.hpp"
#include "chess_spec/traces/report/report.hpp"

namespace chess_spec::cli {
namespace {

using traces::Status;

struct ReplayCommand : Command {
  const std::vector<std::string>& files =
      option<std::vector<std::string>>("FILE", "PGN files, compressed or not; folders; - for standard input");
  const std::string& format = format_option();
  const unsigned& jobs = jobs_option("games");
  const bool& coverage = coverage_option();
  const std::string& encoding =
      option("--encoding NAME", "The input's, by iconv's name (default: UTF-8, UTF-16 or Windows-1252)");
  const std::optional<std::string>& piece_letters = option<std::optional<std::string>>(
      "--piece-letters KQRBN", "The input's letters for K, Q, R, B and N, such as KDTLS");
  const bool& strict = flag("--strict", "Make any warning fail the run");
  const bool& fail_on_findings = flag("--fail-on-findings", "Fail the run if a game's result or moves are in doubt");
  const bool& verbose = flag("--verbose", "List the notes on form too");
  const bool& quiet = flag("--quiet", "Report only the games that fail or have findings");
  const std::string& write = output_option("--write", "Write the ok games to a file; - for standard output");
  const std::string& write_as =
      option("--write-as FORM", "PGN export format (the default), or the quoted movetext that the original reads",
             one_of({"pgn", "vdm"}));
  const std::string& html = output_option("--html", "Write a page with a board to step through");

  ReplayCommand(CLI::App& app, Choice choice) : Command{app, choice} { app.get_option("--write-as")->needs("--write"); }
  int run() override;
};

/// All that is said of one game. A job prepares it, and it is printed in its turn.
struct Judged {
  Status status;
  int plies;
  bool unread_input;
  std::string ending;
  std::string report = {};
  std::string written = {};
  std::string unwritable = {};                                   ///< why an ok game is not written
  std::vector<std::pair<std::string, bool>> warning_codes = {};  ///< and whether each is a finding
  std::unique_ptr<traces::Verdict> for_page = nullptr;
  std::vector<traces::detail::Step> steps = {};  ///< for the page too

  [[nodiscard]] std::size_t bytes() const {
    return 256 + report.size() + written.size() + 64 * warning_codes.size() +
           (for_page ? 2 * for_page->game.bytes() : 0) + 2 * sizeof(traces::detail::Step) * steps.size();
  }
};

class ReplayRun {
 public:
  ReplayRun(Rules rules, const ReplayCommand& arguments)
      : rules_{rules},
        arguments_{arguments},
        counters_(arguments.jobs),
        files_{arguments.files,
               [this](const std::string& why) {
                 complain(why);
                 unopened_ = true;
               },
               arguments.encoding} {
    if (arguments.piece_letters) letters_.emplace(*arguments.piece_letters);
    if (not arguments.write.empty() and not arguments.html.empty() and
        support::is_same_target(arguments.write, arguments.html))
      throw support::InputError{"--write and --html name the same file"};
    if (output_is_taken_ and is_json())
      throw support::InputError{"--format json needs standard output, so --write and --html need a file"};
    if (not arguments.write.empty()) games_file_.emplace(arguments.write, files_.files());
    if (not arguments.html.empty()) page_file_.emplace(arguments.html, files_.files());
  }

  int run() {
    const auto work = [this, level = contracts::level()](traces::PgnGame game, unsigned job) {
      const contracts::Checking checking{level};
      return judge(std::move(game), job);
    };
    try {
      support::in_order(
          arguments_.jobs, [this] { return support::interrupt_requested ? nil : files_.next(); }, work,
          [this](Judged judged) { emit(std::move(judged)); });
    } catch (const support::Interrupted&) {
      // The summary says so.
    }
    progress_.clear();
    finish_files(not support::interrupt_requested and not unopened_ and not unread_);
    if (arguments_.coverage) print_coverage();
    flush_output();
    print_aside(summary());
    return exit_status();
  }

 private:
  [[nodiscard]] bool is_json() const { return arguments_.format == "json"; }

  [[nodiscard]] std::string report_on(const traces::Verdict& verdict) const {
    const bool doubted = verdict.game.has_findings();
    const bool fails = verdict.status != Status::ok or (doubted and arguments_.fail_on_findings) or
                       (arguments_.strict and not verdict.game.warnings.empty());
    if (is_json()) return fails or not arguments_.quiet ? traces::to_json(verdict) + '\n' : "";
    std::string text =
        fails or doubted or not(arguments_.quiet or output_is_taken_) ? traces::to_text(verdict, style_) : "";
    for (const traces::Warning& warning : verdict.game.warnings) {
      if (not warning.finding and not arguments_.verbose and not arguments_.strict) continue;
      text += support::printable(fmt::format("{}:{}: {}: {} [{}]", verdict.game.file, warning.line,
                                             warning.finding ? "finding" : "note", warning.message, warning.code)) +
              '\n';
    }
    return text;
  }

  Judged judge(traces::PgnGame game, unsigned job) {
    std::vector<traces::detail::Step> steps;
    const auto listen = [&](const traces::detail::Step& step) {
      support::throw_if_interrupted();
      if (page_file_) steps.push_back(step);
    };
    traces::Verdict verdict = [&] {
      const contracts::Observing observing{arguments_.coverage ? &counters_[job] : nullptr};
      return traces::detail::replay_steps(rules_, std::move(game), listen, letters_);
    }();
    const bool unread_input = verdict.game.error and verdict.game.error->unread_input;
    Judged judged{verdict.status, verdict.plies, unread_input,
                  verdict.ending and not verdict.error ? traces::name_of(*verdict.ending) : "", report_on(verdict)};
    for (const traces::Warning& warning : verdict.game.warnings)
      judged.warning_codes.emplace_back(warning.code, warning.finding);
    try {
      if (games_file_ and verdict.status == Status::ok) {
        judged.written =
            arguments_.write_as == "vdm" ? traces::to_vdm_movetext(rules_, verdict) : traces::to_pgn(verdict);
      }
    } catch (const support::InputError& error) {
      judged.unwritable = fmt::format("{}:{}: game {} is not written: {}", verdict.game.file, verdict.game.line,
                                      verdict.game.number, error.what());
    }
    if (page_file_) judged.for_page = std::make_unique<traces::Verdict>(std::move(verdict));
    judged.steps = std::move(steps);
    return judged;
  }

  void emit(Judged judged) {
    ++games_;
    unread_ = unread_ or judged.unread_input;
    ++by_status_[judged.status];
    plies_ += static_cast<unsigned>(judged.plies);
    if (judged.status == Status::ok and judged.plies == 0) ++without_moves_;
    if (not judged.ending.empty()) ++endings_[judged.ending];
    for (const auto& [code, is_finding] : judged.warning_codes) ++(is_finding ? findings_ : notes_)[code];
    if (shares_terminal_ and not(judged.report.empty() and judged.written.empty())) progress_.clear();
    output_is_taken_ ? print_aside(judged.report) : print(judged.report);
    if (not judged.unwritable.empty()) {
      progress_.clear();
      complain(judged.unwritable);
      unwritten_ = true;
    }
    if (games_file_) games_file_->write(judged.written);
    if (judged.for_page) page_.add(std::move(*judged.for_page), std::move(judged.steps));
    progress_.show(games_, files_.progress());
  }

  void finish_files(bool complete) {
    if (page_file_ and complete) page_file_->write(page_.html());
    for (const auto& [file, name] :
         {std::pair{&games_file_, &arguments_.write}, std::pair{&page_file_, &arguments_.html}}) {
      if (*file and complete) (*file)->commit();
      if (*file and not complete and (*file)->is_draft())
        complain(*name + " is left as it was, since not all the input was read");
    }
  }

  void print_coverage() const {
    contracts::Counters total;
    for (const contracts::Counters& counters : counters_) total.add(counters);
    (is_json() or output_is_taken_ ? print_aside : print)('\n' + traces::coverage_table(total));
  }

  [[nodiscard]] std::string summary() const {
    std::string text = fmt::format("{}{}, {}", support::interrupt_requested ? "Interrupted after " : "",
                                   support::counted(games_, "game"), support::counted(plies_, "ply", "plies"));
    const char* separator = ": ";
    for (const auto& [status, count] : by_status_)
      text += fmt::format("{}{} {}", std::exchange(separator, ", "), support::grouped(count), name_of(status));
    if (without_moves_ > 0) text += fmt::format("; {} without moves", support::counted(without_moves_, "game"));
    for (const auto& [heading, counts] :
         {std::pair{"\nEndings: ", &endings_}, {"\nFindings: ", &findings_}, {"\nNotes: ", &notes_}}) {
      separator = heading;
      for (const auto& [name, count] : *counts)
        text += fmt::format("{}{} {}", std::exchange(separator, ", "), support::grouped(count), name);
    }
    const bool listed = notes_.empty() or is_json() or arguments_.verbose or arguments_.strict;
    return text + (listed ? "\n" : " (--verbose lists them)\n");
  }

  [[nodiscard]] int exit_status() const {
    if (support::interrupt_requested) return interrupted;
    if (by_status_.contains(Status::violation)) return violation;
    if (unopened_) return bad_usage;
    const bool all_ok = by_status_.size() == by_status_.count(Status::ok);
    const bool warnings_fail = (not findings_.empty() and (arguments_.strict or arguments_.fail_on_findings)) or
                               (not notes_.empty() and arguments_.strict);
    return all_ok and not unwritten_ and not warnings_fail ? all_well : finding;
  }

  Rules rules_;
  const ReplayCommand& arguments_;
  std::vector<contracts::Counters> counters_;
  bool output_is_taken_ = support::is_standard_output(arguments_.write) or support::is_standard_output(arguments_.html);
  std::optional<traces::PieceLetters> letters_;
  bool unopened_ = false;
  bool unread_ = false;
  bool unwritten_ = false;
  traces::GameFiles files_;
  std::optional<support::OutputFile> games_file_;
  std::optional<support::OutputFile> page_file_;
  traces::ReplayPage page_{rules_};
  traces::Style style_ = style_of(output_is_taken_ ? stderr : stdout);
  bool shares_terminal_ = output_is_taken_ or support::OutputFile{"-"}.is_terminal();
  ProgressBar progress_{"games"};
  std::uint64_t games_ = 0;
  std::uint64_t plies_ = 0;
  std::map<Status, std::uint64_t> by_status_;
  std::uint64_t without_moves_ = 0;
  std::map<std::string, std::uint64_t> endings_;
  std::map<std::string, std::uint64_t> findings_;
  std::map<std::string, std::uint64_t> notes_;
};

int ReplayCommand::run() {
  support::stop_in_good_order();
  return ReplayRun{rules(), *this}.run();
}

const bool lists_replay = list_command<ReplayCommand>(
    1, {"replay", Choice::contracts, "Replay games through the model, with its contracts on",
        "--quiet --html report.html games.pgn.zst"});

}  // namespace
}  // namespace chess_spec::cli
