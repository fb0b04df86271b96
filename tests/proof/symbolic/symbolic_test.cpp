// Tests that the prover's symbolic collections and macros mean the same as the ordinary ones. The symbolic side runs in
// the program symbolic-probes.

#include <rapidcheck.h>
#include <nlohmann/json.hpp>

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/piece_sets.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/support/clock.hpp"
#include "chess_spec/support/process.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"
#include "proof/symbolic/probe_results.hpp"
#include "proof/symbolic/probes.hpp"
#include "seeded.hpp"

namespace chess_spec::testing {
namespace {

std::vector<unsigned> numbers_in(const auto& collection) {
  std::vector<unsigned> numbers;
  for (const auto& element : collection) numbers.push_back(static_cast<unsigned>(probes::number_of(element)));
  return numbers;
}

constexpr const char* probes_program = CHESS_SPEC_BINARY_DIR "/symbolic-probes";

/// Evaluates the probes here and in symbolic-probes, and fails the property if any value differs.
class Comparer {
 public:
  void compare(unsigned rule_set, const Board& board, const Move& mov, const Set<Piece>& given, bool with_functions) {
    proof_testing::Results ordinary;
    const auto look = [&](const char* name, const auto& probe) {
      const contracts::Checking checking{contracts::Level::audit()};
      try {
        const auto value = probe();
        std::vector<long>& numbers = ordinary[name];
        if constexpr (requires { value.begin(); }) {
          for (const auto& element : value) numbers.push_back(probes::number_of(element));
        } else {
          numbers.push_back(probes::number_of(value));
        }
      } catch (const contracts::Violation&) {
        // The probe has no value, and must have none in the prover.
      }
    };
    if (with_functions) {
      probes::functions(probes::rule_sets.at(rule_set), board, mov, look);
    } else {
      probes::operators(board, mov, look);
      probes::sequence_operators(board.history, mov, look);
    }
    const proof_testing::Sample sample{.rule_set = rule_set,
                                       .pieces = numbers_in(board.board_state),
                                       .history = numbers_in(board.history),
                                       .given = numbers_in(given),
                                       .move = chess_spec::detail::Numbering<Move>::number(mov),
                                       .with_functions = with_functions};
    process_.send(nlohmann::json(sample).dump() + '\n');
    const auto answer = process_.read_line(support::after(600));
    if (not answer) RC_FAIL("symbolic-probes " + process_.how_it_ended());
    const auto differences = nlohmann::json::diff(ordinary, nlohmann::json::parse(*answer));
    if (not differences.empty()) RC_FAIL("these differ: " + differences.dump());
  }

 private:
  support::Process process_{"symbolic-probes", {probes_program}};
};

std::string verdict_on(const std::string& body) { return Shell{}("symbolic-probes '" + body + "'").out; }

}  // namespace

TEST_CASE("With the unknowns fixed to a board, each symbolic operator equals the ordinary one", "[proof]") {
  Comparer comparer;
  CHECK(holds_for(100, "operators", [&] {
    const BoardState state = *properties::any_board_state();
    const auto any_move = [&] {
      const Piece p = *rc::gen::elementOf(Set<Piece>{state});
      return Move{p, Piece{p.type, *rc::gen::distinctFrom(properties::any_coordinate(), p.square), p.color}};
    };
    // Few moves, so that most histories repeat some.
    const std::vector<Move> moves{any_move(), any_move(), any_move()};
    History history;
    for (int left = *rc::gen::resize(100, rc::gen::inRange(0, 8)); left > 0; --left)
      history = cons(*rc::gen::elementOf(moves), history);
    comparer.compare(/*rule_set=*/0, {state, history}, moves[0], /*given=*/{}, /*with_functions=*/false);
  }));
}

TEST_CASE("With the unknowns fixed to a board, each symbolic function equals the ordinary one", "[proof]") {
  Comparer comparer;
  CHECK(holds_for(40, "functions", [&] {
    const unsigned rule_set = *rc::gen::element(0U, 1U, 2U);
    const Rules lawful = fide.in(probes::rule_sets.at(rule_set).variant());
    const Game game = *properties::legal_position(lawful);
    const Set<Move> legal = Play{lawful}.legal_moves(game);
    const auto special =
        filter(legal, [](const Move& m) { return m.from.type == PieceType::pawn or m.from.type == PieceType::king; });
    const Set<Move>& moves = special.empty() or *rc::gen::arbitrary<bool>() ? legal : special;
    const Move mov = moves.empty() or *rc::gen::inRange(0, 5) == 4 ? *properties::nearly_legal_move(game)
                                                                   : *rc::gen::elementOf(moves);
    // With no lemma, an unknown king would make each tried move 64 times as slow.
    const Set<Piece> kings = filter(game.board.board_state, type_is(PieceType::king));
    comparer.compare(rule_set, game.board, mov, kings, /*with_functions=*/true);
  }));
}

TEST_CASE("A contract is an obligation on the paths that reach it", "[proof]") {
  CHECK(verdict_on("a precondition behind its test") == "holds");
  CHECK(verdict_on("a precondition behind another test") == "fails");
  CHECK(verdict_on("a measure that falls") == "holds");
  CHECK(verdict_on("a measure that may not fall") == "fails");
  CHECK(verdict_on("a known constant") == "holds");
  CHECK(verdict_on("iota") == "fails");
}

TEST_CASE("What the prover cannot follow is undecided, and the reason names the function", "[proof]") {
  CHECK_THAT(verdict_on("endless"), has("`endless") and has("without end"));
  CHECK_THAT(verdict_on("a flag"), has("`with_a_flag") and has("assigns to a variable"));
  CHECK_THAT(verdict_on("a toggle"), has("`with_a_toggle") and has("assigns to a variable"));
  CHECK_THAT(verdict_on("a catch"), has("`with_a_flag") and has("assigns to a variable"));
  CHECK_THAT(verdict_on("a loop"), has("`with_a_loop") and has("a loop over a set"));
  CHECK_THAT(verdict_on("many branches"), has("`with_many_branches") and has("paths") and not has("loop"));
  CHECK_THAT(verdict_on("a constant"), has("`with_a_constant") and has("kept between calls"));
  CHECK_THAT(verdict_on("another name"), has("`misnamed") and has("names another function"));
  CHECK_THAT(verdict_on("two tail calls"), has("`with_two_tail_calls") and has("two TAIL_CALLs"));
  CHECK_THAT(verdict_on("a field"), has("`has_it") and has("does not list"));
}

}  // namespace chess_spec::testing
