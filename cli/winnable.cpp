#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <exception>
#include <filesystem>
#include <new>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/fen_source.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/in_order.hpp"
#include "chess_spec/support/input_file.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/output_file.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/pgn/detail/text_stream.hpp"
#include "chess_spec/traces/winnability/winnability.hpp"

namespace chess_spec::cli {
namespace {

struct WinnableCommand : Command {
  using Command::Command;
  const std::vector<std::string>& fens =
      option<std::vector<std::string>>("FEN", "Positions, each in quotes; - reads one a line from standard input");
  const std::uint64_t& limit = option(
      "--limit N",
      "How many positions to look at for each side (default: " + support::grouped(traces::default_position_limit) + ')',
      whole_number(1, 1'000'000'000), traces::default_position_limit);
  const std::string& format = format_option();
  const unsigned& jobs = jobs_option("positions");

  struct Answered {
    std::string report;
    std::string error;
    std::optional<double> share_of_input;

    [[nodiscard]] std::size_t bytes() const { return 128 + report.size() + error.size(); }
  };

  [[nodiscard]] Answered answer(const GivenFen& fen, traces::Style style) const {
    try {
      const Game game = traces::composition_from_fen(fen.text);
      const traces::Winnability white = traces::winnability(game, Color::white, limit);
      const traces::Winnability black = traces::winnability(game, Color::black, limit);
      return {format == "json" ? traces::to_json(fen.text, game, white, black) + '\n'
                               : support::printable(fen.text) + '\n' + traces::to_text(game, white, black, style),
              "", fen.share_of_input};
    } catch (const support::InputError& error) {
      return {format == "json" ? traces::unusable_fen_to_json(fen.text, error.what()) + '\n' : "",
              fen.place + error.what(), fen.share_of_input};
    } catch (const std::bad_alloc&) { throw support::InputError{fen.place + "out of memory; lower --limit or --jobs"}; }
  }

  int run() override {
    support::stop_in_good_order();
    FenSource source{fens};
    ProgressBar progress{"positions"};
    const traces::Style style = style_of(stdout);
    const bool shares_terminal = support::OutputFile{"-"}.is_terminal();
    std::uint64_t done = 0;
    int status = all_well;
    // Damage is thrown only when the lines before it have their answers.
    std::exception_ptr damage;
    const auto next = [&]() -> std::optional<GivenFen> {
      try {
        support::throw_if_interrupted();
        return source.next();
      } catch (const support::InputError&) { damage = std::current_exception(); }
      return nil;
    };
    support::in_order(
        jobs, next, [&](const GivenFen& fen, unsigned /*job*/) { return answer(fen, style); },
        [&](const Answered& answered) {
          if (shares_terminal or not answered.error.empty()) progress.clear();
          print(answered.report);
          flush_output();
          if (not answered.error.empty()) {
            complain(answered.error);
            status = bad_usage;
          }
          progress.show(++done, answered.share_of_input);
        });
    if (damage) std::rethrow_exception(damage);
    return status;
  }
};

const bool lists_winnable = list_command<WinnableCommand>(
    5, {"winnable", Choice::none, "Say whether each side can still mate, by any series of legal moves",
        "'4k3/8/8/1p1p1p1p/1P1P1P1P/8/8/4K3 w - - 0 1'"});

}  // namespace
}  // namespace chess_spec::cli
