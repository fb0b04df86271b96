#include "chess_spec/cli/eval_console.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/cli/eval_descriptions.hpp"
#include "chess_spec/cli/eval_expression.hpp"
#include "chess_spec/cli/exit_status.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/expressions/evaluator/checker.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/reading.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explanation.hpp"
#include "chess_spec/traces/explain/violation_text.hpp"
#include "chess_spec/traces/notation/diagrams.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/reader.hpp"

namespace chess_spec::cli {
namespace {

constexpr const char* console_help = R"(Type an expression, such as possible_moves(board, Nb1), or a move, such as e4.
  game, board, state, history, turn        the values of the position
  {m | m in set s & p}, card, forall       VDM's own operators
  Nf3, nf3, @f3, Ng1>Nf3, Of3, <white>     pieces, a square, a move, an obstacle
  list, or a function's name               all signatures, or that function's
  undo, help, quit
)";
constexpr const char* console_prompt = "> ";

/// Whether the line has operators, and is sound. `1 + 1` or `Nf3 in set state` would otherwise pass for moves.
bool is_an_expression(const std::string& line) {
  try {
    const expressions::Form form = expressions::read(line, expressions::Subject::position).expression.form;
    const bool is_a_castling = line.starts_with("0-0");
    return form != expressions::Form::call and not is_a_castling;
  } catch (const expressions::Mistake&) { return false; }
}

class Console {
 public:
  Console(const EvalOptions& options, std::vector<Game> positions)
      : options_{options}, positions_{std::move(positions)} {}

  /// Gives the line's exit status. A mistake is reported after `place`, and costs only its line.
  int obey(const std::string& place, const std::string& line) {
    try {
      return carry_out(place, line);
    } catch (const support::InputError& mistake) {
      print_aside(traces::wrapped(support::printable("chess-spec: " + place + mistake.what())));
      return bad_usage;
    }
  }

 private:
  int carry_out(const std::string& place, const std::string& line) {
    const bool is_comment = line.starts_with("--");
    if (line.empty() or is_comment) return all_well;
    if (line == "help") {
      print(console_help);
    } else if (line == "list") {
      print(all_signatures());
    } else if (line == "undo") {
      undo();
    } else {
      const std::vector<std::string> moves = moves_on(line);
      return moves.empty() ? print_evaluation(place, line, positions_.back(), options_) : play(moves);
    }
    return all_well;
  }

  /// None if the line is an expression. Nf3 is a piece too, but alone on a line it is a move.
  [[nodiscard]] std::vector<std::string> moves_on(const std::string& line) const {
    constexpr const char* signs_of_an_expression = "({[<>@\"'";
    if (line.find_first_of(signs_of_an_expression) != std::string::npos or is_an_expression(line)) return {};
    std::vector<std::string> moves = traces::moves_in(line);
    if (moves.empty()) return {};
    if (traces::explain(Rules::fide(), positions_.back(), moves.front()).status == traces::Status::malformed) return {};
    return moves;
  }

  /// Plays all of the moves or none, and explains the last one that was tried.
  int play(const std::vector<std::string>& moves) {
    std::vector<Game> reached = positions_;
    traces::Explanation why{};
    for (const std::string& move : moves) {
      why = traces::explain(options_.rules, reached.back(), move);
      if (why.status != traces::Status::ok) break;
      reached.push_back(traces::play_moves(options_.rules, reached.back(), {&move, 1}));
    }
    if (why.status == traces::Status::malformed) throw support::InputError{why.sentence};
    print(traces::wrapped(support::printable(why.sentence)));
    if (why.violation) print(traces::particulars(*why.violation));
    for (const std::string& note : why.notes) print(traces::wrapped(note));
    if (why.status != traces::Status::ok) {
      if (moves.size() > 1) print("No move of this line is played.\n");
      return finding;
    }
    positions_ = std::move(reached);
    print_board(why.ruling ? why.ruling->squares : std::vector<Coordinate>{});
    return all_well;
  }

  void undo() {
    if (positions_.size() == 1) throw support::InputError{"there is no move to take back"};
    positions_.pop_back();
    print_board({});
  }

  void print_board(const std::vector<Coordinate>& marked) const {
    print(traces::diagram(positions_.back(), marked, style_of(stdout)));
  }

  EvalOptions options_;
  std::vector<Game> positions_;  ///< the last is the present one
};

}  // namespace

int run_console(const EvalOptions& options, const std::vector<Game>& positions) {
  const bool interactive = ::isatty(STDIN_FILENO) != 0;
  if (interactive) print_aside(console_help + traces::diagram(positions.back(), {}, style_of(stderr)) + console_prompt);
  Console console{options, positions};
  int worst = all_well;
  std::string typed;
  for (std::size_t number = 1; std::getline(std::cin, typed); ++number) {
    const std::string line{support::trimmed(typed)};
    if (line == "quit" or line == "q" or line == "exit") break;
    const std::string place = interactive ? "" : fmt::format("line {}: ", number);
    worst = std::max(worst, console.obey(place, line));
    flush_output();  // A program that drives the console through a pipe waits for each answer.
    if (interactive) print_aside(console_prompt);
  }
  if (std::ferror(stdin) != 0) throw support::InputError{"cannot read standard input: " + support::system_error_text()};
  if (interactive and std::cin.eof()) print_aside("\n");
  return interactive ? all_well : worst;
}

}  // namespace chess_spec::cli
