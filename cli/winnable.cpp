// `chess-spec winnable` says of each position whether each side can still mate.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/output_format.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/cli/winnable_run.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/support/interrupt.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/winnability/decision.hpp"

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
  const std::optional<Variant>& variant = variant_option();
  const Format& format = format_option();
  const unsigned& jobs = jobs_option("positions");

  int run() override {
    support::stop_in_good_order();
    return run_winnable({.fens = fens, .variant = variant, .position_limit = limit, .format = format, .jobs = jobs});
  }
};

const bool winnable_is_registered = register_command<WinnableCommand>({
    .name = "winnable",
    .description = "Say whether each side can still mate, by any series of legal moves",
    .example = "'4k3/8/8/1p1p1p1p/1P1P1P1P/8/8/4K3 w - - 0 1'",
});

}  // namespace
}  // namespace chess_spec::cli
