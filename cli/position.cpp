// The commands about one position: moves, explain and perft.

#include <fmt/core.h>

#include <set>

#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/traces/call_tree.hpp"
#include "chess_spec/traces/detail/pgn_words.hpp"
#include "chess_spec/traces/explain.hpp"
#include "chess_spec/traces/fen.hpp"
#include "chess_spec/traces/names.hpp"
#include "chess_spec/traces/perft.hpp"
#include "chess_spec/traces/text.hpp"
#include "commands.hpp"
#include "terminal.hpp"

namespace chess_spec::cli {
namespace {

Game start_of(const MovesArguments& arguments) {
  return arguments.fen ? traces::game_from_fen(*arguments.fen) : GM::default_game();
}

/// An argument may hold several moves, and move numbers.
std::vector<std::string> moves_of(const MovesArguments& arguments) {
  std::vector<std::string> moves;
  for (const std::string& argument : arguments.moves) {
    for (const std::string& text : traces::detail::words_of(argument)) {
      if (text.size() > traces::limits::token_bytes)
        throw traces::InputError{traces::detail::excerpt(text) + " is too long for a move"};
      std::string move = traces::detail::split_word(text).move;
      if (not move.empty()) moves.push_back(std::move(move));
    }
  }
  return moves;
}

Game position_of(Rules rules, const MovesArguments& arguments) {
  return traces::play_moves(rules, start_of(arguments), moves_of(arguments));
}

std::string written(Rules rules, const Game& game, const Move& mov) {
  try {
    return rules.corrects(Correction::san_writing) ? SAN{rules}.move_to_san(game, mov) : PGN::move_to_pgn_string(mov);
  } catch (const contracts::Violation& failure) { return fmt::format("(breaks {})", failure.name()); }
}

}  // namespace

int run(Rules rules, const MovesArguments& arguments) {
  const Game game = position_of(rules, arguments);
  std::set<std::string> lines;
  for (const Move& mov : Play{rules}.legal_moves(game))
    lines.insert(fmt::format("{} {}\n", traces::to_uci(mov), written(rules, game, mov)));
  for (const std::string& line : lines) print(line);
  return all_well;
}

int run(Rules rules, const ExplainArguments& arguments) {
  const auto moves = moves_of(arguments.position);
  if (moves.empty()) throw traces::InputError{"there is no move to explain"};
  const Game game = traces::play_moves(rules, start_of(arguments.position), {moves.begin(), moves.end() - 1});
  const traces::Explanation why = traces::explain(rules, game, moves.back());
  if (why.status == traces::Status::malformed) throw traces::InputError{why.sentence};
  print(traces::printable(why.sentence) + '\n');
  for (const std::string& note : why.notes) print(note + '\n');
  print('\n' + traces::diagram(game.board.board_state, why.ruling ? why.ruling->squares : std::vector<Coordinate>{},
                               style_of(stdout)));
  if (arguments.calls) {
    traces::CallTree tree{arguments.depth, arguments.width};
    const contracts::Observing observing{&tree};
    traces::attempt(rules, game, moves.back());
    print('\n' + tree.text());
  }
  return why.status == traces::Status::ok ? all_well : finding;
}

int run(Rules rules, const PerftArguments& arguments) {
  std::uint64_t total = arguments.depth == 0 ? 1 : 0;
  for (const auto& [move, count] : traces::divide(rules, position_of(rules, arguments.position), arguments.depth)) {
    print(fmt::format("{} {}\n", move, count));
    total += count;
  }
  print(fmt::format("\n{}\n", total));
  return all_well;
}

}  // namespace chess_spec::cli
