// A program written against the release 2f1c78c, with that release's include paths.

#include <chess_spec/contracts/counters.hpp>
#include <chess_spec/contracts/notation.hpp>
#include <chess_spec/properties/check.hpp>
#include <chess_spec/properties/properties.hpp>
#include <chess_spec/properties/shrinking.hpp>
#include <chess_spec/spec/additions/play.hpp>
#include <chess_spec/traces/diagram.hpp>
#include <chess_spec/traces/explain.hpp>
#include <chess_spec/traces/fen.hpp>
#include <chess_spec/traces/names.hpp>
#include <chess_spec/traces/perft.hpp>
#include <chess_spec/traces/pgn_reader.hpp>
#include <chess_spec/traces/pgn_writer.hpp>
#include <chess_spec/traces/replay.hpp>
#include <iostream>
#include <string>
#include <vector>

using namespace chess_spec;

namespace {

struct Sums {
  static constexpr const char* vdm_class = "Sums";
  static bool pre_half(int n) {
    DEFINE(pre_half, n) { return CLAUSE(n >= 0) and CLAUSE(n % 2 == 0); };
  }
  static int half(int n) {
    DEFINE(half, n) {
      PRE(pre_half, n);
      return n / 2;
    };
  }
};

void use_contracts() {
  contracts::Counters counters;
  const contracts::Observing observing{&counters};
  try {
    std::cout << Sums::half(4) << '\n' << Sums::half(3);
  } catch (const contracts::Violation& violation) {
    std::cout << violation.what() << " in " << violation.function() << '\n';
    for (const auto& [name, value] : violation.arguments()) std::cout << name << " = " << value << '\n';
    std::cout << counters.at(*violation.calls().front()).failed << '\n';
  }
  try {
    contracts::fail(contracts::Kind::map, "lookup", "no such key", {{"key", "mk_Key(1)"}});
  } catch (const contracts::Violation& violation) { std::cout << violation.report(); }
}

void use_the_model() {
  const Game game = traces::game_from_fen("4k3/8/8/8/8/5N2/5P2/4K3 w - - 0 1");
  std::cout << contracts::show(game) << '\n' << traces::diagram(game.board.board_state);
  std::cout << card(Play{Rules::fide()}.legal_moves(game)) << ' ' << card(Play{Rules::original()}.legal_moves(game))
            << ' ' << traces::perft(Rules::fide(), game, 2) << '\n';
  const traces::Explanation why = traces::explain(Rules::fide(), game, "f4");
  std::cout << name_of(why.status) << ' ' << (why.ruling->reason == traces::Reason::blocked) << '\n';
}

void use_traces() {
  for (const traces::PgnGame& game : traces::read_pgn("1. f3 e5 2. g4 Qh4+ 0-1\n\n1. e4 e5 2. Ke3 *")) {
    const traces::Verdict verdict = traces::replay(Rules::fide(), game);
    std::cout << name_of(verdict.status) << ' ' << verdict.plies << ' ' << traces::to_fen(*verdict.reached) << '\n';
    for (const auto& warning : verdict.game.warnings) std::cout << warning.code << ' ' << warning.line << '\n';
    if (verdict.status == traces::Status::ok) std::cout << traces::to_pgn(verdict);
  }
}

void use_properties() {
  const Piece pawn{PieceType::pawn, {5, 2}, Color::white};
  const properties::RandomGame game{nil, {Move{pawn, {pawn.type, {5, 4}, pawn.color}}}};
  std::cout << properties::spelled_moves(Rules::fide(), game).at(0) << ' '
            << properties::test_property("no-jumping", Rules::fide(), game).has_value() << ' '
            << properties::shrink(Rules::fide(), game, [](const auto& /*smaller*/) { return true; }).moves.size()
            << '\n';
  const properties::CheckResult result = properties::check({.seed = 1, .games = 2, .properties = {"no-jumping"}});
  std::cout << result.games << ' ' << result.properties.at(0).property.name << '\n';
}

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape): an exception fails the test
  use_contracts();
  use_the_model();
  use_traces();
  use_properties();
}
