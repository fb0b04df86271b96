#include <fmt/format.h>
#include <unistd.h>
#include <gsl/pointers>
#include <gsl/util>

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <exception>
#include <functional>
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/cli/command.hpp"
#include "chess_spec/cli/terminal.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/evaluator/evaluator.hpp"
#include "chess_spec/expressions/evaluator/function_names.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/explain/attempt.hpp"
#include "chess_spec/traces/explain/explain.hpp"
#include "chess_spec/traces/explain/move_tree.hpp"
#include "chess_spec/traces/explain/violation.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "chess_spec/traces/notation/text.hpp"
#include "chess_spec/traces/pgn/reader.hpp"

namespace chess_spec::cli {
namespace {

using chess_spec::detail::Expression;
using chess_spec::detail::Term;

constexpr const char* console_help = R"(Type an expression, such as possible_moves(board, Nb1), or a move, such as e4.
  game, board, state, obstacles, history   the values of the position
  Nf3, nf3, @f3, Ng1>Nf3, Of3, <white>     pieces, a square, a move, an obstacle
  list, or a function's name               all signatures, or that function's
  undo, help, quit
)";

/// The signature and the source of the function, and of each of its conditions.
std::string description_of(const std::string& full_name) {
  const gsl::not_null subject{catalogue::find(full_name)};
  std::string text;
  for (const catalogue::Function& function : catalogue::functions()) {
    if (function.name() != full_name and not function.is_condition_of(*subject)) continue;
    text += traces::wrapped(function.signature(), 4);
    const auto sites = contracts::all_sites();
    const auto is_its = [&](const auto* site) { return site->clause.empty() and site->name() == function.name(); };
    if (std::count_if(sites.begin(), sites.end(), is_its) != 1) continue;  // overloads cannot be told apart
    const contracts::Site& site = **std::find_if(sites.begin(), sites.end(), is_its);
    text += fmt::format("  {}({}) at {}\n", site.definition, site.parameters, site.location());
  }
  return text;
}

int list_functions() {
  for (const catalogue::Function& function : catalogue::functions()) print(traces::wrapped(function.signature(), 4));
  return all_well;
}

struct EvalCommand : Command {
  using Command::Command;
  const std::vector<std::string>& texts = option<std::vector<std::string>>(
      "[EXPRESSION]", "A value, a name or a call. With none, a console reads them, and moves, a line at a time");
  const PositionOptions position{
      option<std::optional<std::string>>("--fen FEN", "Start from this position"),
      option<std::vector<std::string>>(
          "--moves \"MOVE...\"", "Play these first. game, board, state, obstacles and history then name the position")};
  const bool& list = flag("--list", "List the functions and conditions, with their signatures");
  const bool& calls = flag("--calls", "Print the calls and clauses that a call evaluates");
  const int& depth = option<int>("--depth N", "The same, to N levels (default: 2)", whole_number(1, 1000));
  const std::size_t& width = option<std::size_t>(
      "--width N", "Characters of each value among the calls (default: 44); 0 for VDM notation throughout",
      whole_number(0), 44);
  std::vector<Game> games;  ///< the position is the last

  [[nodiscard]] int print_value(const Expression& expression, std::string_view text) const {
    traces::CallTree tree{depth == 0 ? 2 : depth, width, games.back()};
    try {
      const Term value = expressions::evaluate(expression, rules(), games.back(), calls or depth > 0 ? &tree : nullptr);
      const std::string written =
          width == 0 ? chess_spec::detail::vdmj_text(value) : chess_spec::detail::short_text(value);
      print(tree.text() + support::printable(written) + '\n');
      return all_well;
    } catch (const contracts::Violation& broken) {
      print(tree.text() + traces::wrapped(support::printable(text) + ' ' + traces::headline(broken)) +
            traces::particulars(broken));
    }
    const auto defect = traces::defect_behind(rules(), [&](Rules rules) {
      try {
        return traces::detail::violation_in([&] { expressions::evaluate(expression, rules, games.back()); }) != nil;
      } catch (const catalogue::Mismatch&) { return true; }
    });
    if (defect) print(traces::wrapped("  " + traces::blame(*defect)));
    return finding;
  }

  [[nodiscard]] int evaluate(std::string_view text) const {
    // As in VDMJ's console, and as in a line of a tree.
    text = support::trimmed(text);
    for (const std::string_view prefix : {"print ", "p ", "| "}) {
      while (text.starts_with(prefix)) text = support::trimmed(text.substr(prefix.size()));
    }
    const auto names = expressions::functions_named(std::string{text});
    for (const std::string& name : names) print(description_of(name));
    if (not names.empty()) return all_well;
    const auto [expression, length] = chess_spec::detail::read_expression(text);
    if (length < text.size()) complain("note: only the call is evaluated, not what follows it");
    return print_value(expression, text.substr(0, length));
  }

  /// All of them or none.
  int play(const std::vector<std::string>& moves) {
    std::vector<Game> longer = games;
    traces::Explanation why{};
    for (const std::string& move : moves) {
      why = traces::explain(rules(), longer.back(), move);
      if (why.status != traces::Status::ok) break;
      longer.push_back(traces::play_moves(rules(), longer.back(), {&move, 1}));
    }
    if (why.status == traces::Status::malformed) throw support::InputError{why.sentence};
    print(traces::wrapped(support::printable(why.sentence)) +
          (why.violation ? traces::particulars(*why.violation) : ""));
    for (const std::string& note : why.notes) print(traces::wrapped(note));
    if (why.status != traces::Status::ok and moves.size() > 1) print("No move of this line is played.\n");
    if (why.status != traces::Status::ok) return finding;
    games = std::move(longer);
    return show_board(why.ruling ? why.ruling->squares : std::vector<Coordinate>{});
  }

  [[nodiscard]] int show_board(const std::vector<Coordinate>& marked = {}) const {
    print(traces::diagram(games.back(), marked, style_of(stdout)));
    return all_well;
  }

  /// Nf3 is a piece too, but alone on a line it is a move.
  [[nodiscard]] std::vector<std::string> moves_on(const std::string& line) const {
    if (line.find_first_of("({[<>@\"'") != std::string::npos) return {};
    const auto moves = traces::moves_in(line);
    const bool reads = not moves.empty() and
                       traces::explain(Rules::fide(), games.back(), moves[0]).status != traces::Status::malformed;
    return reads ? moves : std::vector<std::string>{};
  }

  int obey(const std::string& line) {
    if (line == "help") print(console_help);
    if (line == "list") return list_functions();
    if (line == "help" or line.empty() or line.starts_with("-- ")) return all_well;
    if (line == "undo") {
      if (games.size() == 1) throw support::InputError{"there is no move to take back"};
      games.pop_back();
      return show_board();
    }
    const auto moves = moves_on(line);
    return moves.empty() ? evaluate(line) : play(moves);
  }

  /// A mistake costs only its own line.
  static int attempted(const std::string& place, const std::function<int()>& action) {
    const auto refuse = [&](const std::exception& error) {
      print_aside(traces::wrapped(support::printable("chess-spec: " + place + error.what())));
      return bad_usage;
    };
    const auto flushed = gsl::finally([] { static_cast<void>(std::fflush(stdout)); });
    try {
      return action();
    } catch (const std::invalid_argument& error) { return refuse(error); } catch (const support::InputError& error) {
      return refuse(error);
    }
  }

  int converse() {
    const bool with_a_person = ::isatty(STDIN_FILENO) != 0;
    if (with_a_person) print_aside(console_help + traces::diagram(games.back(), {}, style_of(stderr)) + "> ");
    int worst = all_well;
    std::string typed;
    for (std::size_t number = 1; std::getline(std::cin, typed); ++number) {
      const std::string line{support::trimmed(typed)};
      if (line == "quit" or line == "q" or line == "exit") break;
      worst =
          std::max(worst, attempted(with_a_person ? "" : fmt::format("line {}: ", number), [&] { return obey(line); }));
      if (with_a_person) print_aside("> ");
    }
    if (with_a_person and std::cin.eof()) print_aside("\n");
    return with_a_person ? all_well : worst;
  }

  /// An audit is meant for the expression, and must not stop the model on the way there.
  void set_up() {
    const contracts::Checking checking{contracts::detail::unaudited_level()};
    // A function may be asked about any board, so whatever the published rules can reach is taken.
    games.push_back(position.start(Rules::original()));
    const auto moves = position.moves();
    traces::play_moves(rules(), games.back(), moves);  // to say which move is refused
    for (const std::string& move : moves) games.push_back(traces::play_moves(rules(), games.back(), {&move, 1}));
  }

  int run() override {
    if (list) return list_functions();
    set_up();
    int worst = texts.empty() ? converse() : all_well;
    for (std::size_t i = 0; i < texts.size(); ++i) {
      const std::string place = texts.size() > 1 ? fmt::format("expression {}: ", i + 1) : "";
      worst = std::max(worst, attempted(place, [&] { return evaluate(texts[i]); }));
    }
    return worst;
  }
};

const bool lists_eval = list_command<EvalCommand>(
    4, {"eval", Choice::contracts, "Call any function of the model, or open a console; --list lists the functions",
        "--moves 'Nf3 a6' 'pawn_move_two(state, Pf2)'"});

}  // namespace
}  // namespace chess_spec::cli
