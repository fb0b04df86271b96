#include "chess_spec/cli/winnable_run.hpp"

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <new>
#include <optional>
#include <string>

#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/fen_source.hpp"
#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/cli/progress_bar.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/fen.hpp"
#include "chess_spec/traces/winnability/decision.hpp"
#include "chess_spec/traces/winnability/decision_report.hpp"

namespace chess_spec::cli {
namespace {

/// All that is said of one FEN. A job prepares it, and it is printed in its turn.
struct FenAnswer {
  std::string report = {};
  std::string complaint = {};  ///< why the FEN cannot be used
  std::string note = {};       ///< how an untidy FEN was read
  std::optional<double> share_of_input = {};

  /// An estimate of the memory that this takes, for in_order().
  [[nodiscard]] std::size_t bytes() const { return 128 + report.size() + complaint.size() + note.size(); }
};

FenAnswer answer_for(const GivenFen& fen, const WinnableOptions& options, traces::Style style) {
  const bool as_json = options.format == Format::json;
  FenAnswer answer{.share_of_input = fen.share_of_input};
  try {
    const traces::detail::Composition position =
        traces::detail::read_composition(fen.text, Rules::fide(), options.variant);
    if (not position.form_note.empty()) answer.note = "note: " + fen.place + position.form_note;
    const Game& game = position.game;
    const Variant variant = position.set_up.variant;
    const traces::Winnability white = traces::winnability_in(variant, game, Color::white, options.position_limit);
    const traces::Winnability black = traces::winnability_in(variant, game, Color::black, options.position_limit);
    answer.report = as_json ? traces::to_json(fen.text, game, white, black) + '\n'
                            : support::printable(fen.text) + '\n' + traces::to_text(game, white, black, style);
  } catch (const support::InputError& error) {
    if (as_json) answer.report = traces::unusable_fen_to_json(fen.text, error.what()) + '\n';
    answer.complaint = fen.place + error.what();
  } catch (const std::bad_alloc&) { throw support::InputError{fen.place + "out of memory; lower --limit or --jobs"}; }
  return answer;
}

}  // namespace

int run_winnable(const WinnableOptions& options) {
  FenSource source{options.fens};
  // Damage to the input is thrown only when the lines before it have their answers.
  std::exception_ptr damage;
  const auto next = [&]() -> std::optional<GivenFen> {
    try {
      support::throw_if_interrupted();
      return source.next();
    } catch (const support::InputError&) { damage = std::current_exception(); }
    return std::nullopt;
  };

  const traces::Style style = style_of(stdout);
  const auto work = [&](const GivenFen& fen, unsigned /*job*/) { return answer_for(fen, options, style); };

  ProgressBar progress{"positions"};
  const bool shares_terminal = output_is_terminal();
  std::uint64_t done = 0;
  int status = all_well;
  const auto emit = [&](const FenAnswer& answer) {
    if (shares_terminal or not answer.complaint.empty() or not answer.note.empty()) progress.clear();
    if (not answer.note.empty()) complain(answer.note);
    print(answer.report);
    flush_output();
    if (not answer.complaint.empty()) {
      complain(answer.complaint);
      status = bad_usage;
    }
    ++done;
    progress.show(done, answer.share_of_input);
  };

  support::in_order(options.jobs, next, work, emit);
  if (damage) std::rethrow_exception(damage);
  return status;
}

}  // namespace chess_spec::cli
