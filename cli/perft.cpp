// `chess-spec perft` counts the move sequences of a given length, in the form that the tool perftree reads.

#include <fmt/format.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/fast_option.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/position_options.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/replay/perft_counts.hpp"

namespace chess_spec::cli {
namespace {

struct PerftCommand : Command {
  using Command::Command;
  const int& depth = option<int>("DEPTH", "Plies in a sequence", whole_number(0, 30));
  const PositionOptions position{option<std::optional<std::string>>("[FEN]", "The position (default: the initial one)"),
                                 option<std::vector<std::string>>("[MOVES]", "Moves to play first"), variant_option()};
  const bool& fast = flag("--fast", "Count on the fast board, which is proved but has no contracts");

  int run() override {
    const Rules rules = position.rules(this->rules());
    if (fast) allow_fast(rules);
    const Game game = position.reached(rules);
    if (fast and not Laws::no_pawn_on_an_end_rank(game.board.board_state))
      throw support::InputError{"--fast is not proved for a position with a pawn on the first or last rank"};
    std::uint64_t total = depth == 0 ? 1 : 0;  // the empty sequence has no first move to be counted under
    for (const auto& [move, count] :
         fast ? traces::fast_divide(rules.variant(), game, depth) : traces::divide(rules, game, depth)) {
      print(fmt::format("{} {}\n", move, count));
      total += count;
    }
    print(fmt::format("\n{}\n", total));
    return all_well;
  }
};

const bool perft_is_registered = register_command<PerftCommand>({
    .name = "perft",
    .model_options = ModelOptions::contracts,
    .description = "Count move sequences by their first move, in perftree's protocol",
    .example = "3",
});

}  // namespace
}  // namespace chess_spec::cli
