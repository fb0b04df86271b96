#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/pgn.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/replay/replay.hpp"

namespace chess_spec::cli {
namespace {

std::string written(Rules rules, const Game& game, const Move& mov) {
  try {
    return rules.corrects(Correction::san_writing) ? SAN{rules}.move_to_san(game, mov) : PGN::move_to_pgn_string(mov);
  } catch (const contracts::Violation& failure) { return fmt::format("(breaks {})", failure.name()); }
}

struct MovesCommand : Command {
  using Command::Command;
  const PositionOptions position = position_options(*this);

  int run() override {
    const Rules rules = this->rules();
    const Game game = position.reached(rules);
    std::set<std::string> lines;
    for (const Move& mov : Play{rules}.legal_moves(game))
      lines.insert(fmt::format("{} {}\n", traces::to_uci(mov), written(rules, game, mov)));
    for (const std::string& line : lines) print(line);
    flush_output();
    if (const auto ending = Draws{rules}.ending(game)) {
      print_aside(fmt::format("The game has ended {}, by {}.\n", traces::result_of(game, ending),
                              traces::detail::in_words(*ending)));
    }
    return all_well;
  }
};

const bool lists_moves = list_command<MovesCommand>(
    2, {"moves", Choice::contracts, "List the legal moves after the given ones, in UCI and SAN", "e4 e7e5"});

struct ExplainCommand : Command {
  using Command::Command;
  const PositionOptions position = position_options(*this);  ///< its last move is the one to explain
  const bool& wants_calls = flag("--calls", "Print the model's calls, open along the path to the one that decides");
  const Count& depth = option<Count>(
      "--depth N", "Also list every call and clause to N levels from that path (default: 1)", whole_number(1, 1000));
  const std::size_t& width = option<std::size_t>(
      "--width N", "Characters of each value (default: 44); 0 for all, to paste into VDMJ", whole_number(0), 44);

  int run() override {
    const bool calls = wants_calls or depth;
    const auto moves = position.moves();
    if (moves.empty()) throw support::InputError{"there is no move to explain"};
    const Game start = position.start(rules());
    const Game game = traces::play_moves(rules(), start, {moves.begin(), moves.end() - 1});
    const traces::Explanation why = traces::explain_last(rules(), start, moves);
    if (why.status == traces::Status::malformed) throw support::InputError{why.sentence};
    print(traces::wrapped(support::printable(why.sentence)));
    if (why.violation and not calls) print(traces::particulars(*why.violation));  // a tree shows the same
    for (const std::string& note : why.notes) print(traces::wrapped(why.violation ? "  " + note : note));
    print('\n' + traces::diagram(game, why.ruling ? why.ruling->squares : std::vector<Coordinate>{}, style_of(stdout)));
    if (calls) print('\n' + to_text(traces::move_tree(rules(), game, moves.back(), {depth.value_or(1), width})));
    return why.status == traces::Status::ok ? all_well : finding;
  }
};

const bool lists_explain = list_command<ExplainCommand>(
    3, {"explain", Choice::contracts, "Say why the last move is legal or not", "--calls Nf3 a6 f4"});

struct PerftCommand : Command {
  using Command::Command;
  const int& depth = option<int>("DEPTH", "Plies in a sequence", whole_number(0, 30));
  const PositionOptions position{option<std::optional<std::string>>("[FEN]", "The position (default: the initial one)"),
                                 option<std::vector<std::string>>("[MOVES]", "Moves to play first")};

  int run() override {
    std::uint64_t total = depth == 0 ? 1 : 0;
    for (const auto& [move, count] : traces::divide(rules(), position.reached(rules()), depth)) {
      print(fmt::format("{} {}\n", move, count));
      total += count;
    }
    print(fmt::format("\n{}\n", total));
    return all_well;
  }
};

const bool lists_perft = list_command<PerftCommand>(
    6, {"perft", Choice::contracts, "Count move sequences by their first move, in perftree's protocol", "3"});

}  // namespace
}  // namespace chess_spec::cli
