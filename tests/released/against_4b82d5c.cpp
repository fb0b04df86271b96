// A program written against the release 4b82d5c, with that release's include paths.

#include <chess_spec/contracts/evidence.hpp>
#include <chess_spec/properties/exhaustive.hpp>
#include <chess_spec/spec/vdm/term.hpp>
#include <chess_spec/traces/explain/move_tree.hpp>
#include <chess_spec/traces/explain/violation.hpp>
#include <chess_spec/traces/notation/fen.hpp>
#include <chess_spec/traces/notation/names.hpp>
#include <chess_spec/traces/winnability/glance.hpp>
#include <chess_spec/traces/winnability/reasons.hpp>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

using namespace chess_spec;

namespace {

/// A type of the program's own that holds values of the model.
struct Pin {
  Piece pinned;
  Set<Coordinate> line;
};
std::string to_vdm(const Pin& pin) { return contracts::show_record("Pin", pin.pinned, pin.line); }

struct Score {
  int points;
};

}  // namespace

template <>
struct chess_spec::contracts::Notation<Score> {
  static std::string write(Score score) { return std::to_string(score.points) + ".5"; }
};

namespace {

void print_values() {
  const Pin pin{{PieceType::knight, {5, 2}, Color::white}, {Coordinate{5, 3}, Coordinate{1, 8}}};
  std::cout << contracts::show(pin) << '\n' << show_short(std::vector{pin}) << '\n' << pin.line << '\n';
  std::cout << show_short(std::pair{Score{3}, std::optional<std::string>{"a\tb"}}) << ' ' << show_short(std::string{})
            << '\n';
  std::cout << shortened("{mk_Coordinate(2, 1), mk_Coordinate(1, 1)}") << ' ' << shortened("no value") << '\n';
}

void audit_the_published_model() {
  const Game game = traces::game_from_fen("4k3/8/8/8/8/5N2/5P2/4K3 w - - 0 1");
  const Piece pawn{PieceType::pawn, {6, 2}, Color::white};
  try {
    const contracts::Checking checking{contracts::Level::audit()};
    std::cout << BM{Rules::original()}.pawn_move_two(game.board.board_state, pawn);
  } catch (const contracts::Violation& violation) {
    std::cout << violation.name() << ' ' << violation.function() << '\n';
    for (const auto& [label, value] : violation.evidence()) std::cout << label << ": " << value << '\n';
  }
  std::cout << traces::move_tree(Rules::fide(), game, "f4").decider << ' '
            << traces::defects_of(Rules::original()).size() << '\n';
}

void decide_positions() {
  const Game game = traces::game_from_fen("4k3/8/8/8/8/8/8/4K2R w - - 0 1");
  std::cout << name_of(traces::winnability(game, Color::white).answer) << ' ' << traces::unable_to_mate(game) << '\n';
  std::cout << properties::all_scopes().front().name << '\n';
}

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape): an exception fails the test
  print_values();
  audit_the_published_model();
  decide_positions();
}
