// `chess-spec explain` says why a move is legal or not, with a diagram and, on request, the calls of the model.

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/model_choice.hpp"
#include "chess_spec/cli/position_options.hpp"
#include "chess_spec/cli/registry.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/cli/value_checks.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/explain/move_tree_text.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::cli {
namespace {

struct ExplainCommand : Command {
  using Command::Command;
  const PositionOptions position = position_options(*this);  ///< its last move is the one to explain
  const bool& wants_calls = flag("--calls", "Print the model's calls, open along the path to the one that decides");
  const Count& depth = option<Count>(
      "--depth N", "Also list every call and clause to N levels from that path (default: 1)", whole_number(1, 1000));
  const std::size_t& width = option<std::size_t>(
      "--width N", "Characters of each value (default: 44); 0 for all, to paste into VDMJ", whole_number(0), 44);

  int run() override {
    const bool shows_calls = wants_calls or depth;
    const auto moves = position.moves();
    if (moves.empty()) throw support::InputError{"there is no move to explain"};
    const Rules rules = position.rules(this->rules());
    const Game start = position.start(rules);
    const Game game = traces::play_moves(rules, start, {moves.begin(), moves.end() - 1});
    const traces::Explanation why = traces::explain_last(rules, start, moves);
    if (why.status == traces::Status::malformed) throw support::InputError{why.sentence};
    print(traces::wrapped(support::printable(why.sentence)));
    if (why.violation and not shows_calls)
      print(traces::particulars(*why.violation));  // the tree of calls has these too
    for (const std::string& note : why.notes) print(traces::wrapped(why.violation ? "  " + note : note));
    print('\n' + traces::diagram(game, why.ruling ? why.ruling->squares : std::vector<Coordinate>{}, style_of(stdout)));
    if (shows_calls) {
      const traces::TreeOptions options{.depth = depth.value_or(1), .width = width};
      print('\n' + to_text(traces::move_tree(rules, game, moves.back(), options)));
    }
    return why.status == traces::Status::ok ? all_well : finding;
  }
};

const bool explain_is_registered = register_command<ExplainCommand>({
    .name = "explain",
    .model_options = ModelOptions::contracts,
    .description = "Say why the last move is legal or not",
    .example = "--calls Nf3 a6 f4",
});

}  // namespace
}  // namespace chess_spec::cli
