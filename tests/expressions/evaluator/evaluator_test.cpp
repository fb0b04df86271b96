// Evaluating an expression in a position.

#include "chess_spec/expressions/evaluator/evaluator.hpp"

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/evaluator/function_names.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/call_listing.hpp"
#include "helpers/positions.hpp"
#include "helpers/violated.hpp"

namespace chess_spec::testing {

using namespace traces;

namespace {

/// The expression's value in short, in the position after 1. Nf3 a6.
std::string evaluated(const std::string& text, Rules rules = fide, contracts::Observer* observer = nullptr) {
  const auto expression = chess_spec::detail::read_expression(text).expression;
  return chess_spec::detail::short_text(expressions::evaluate(expression, rules, after("Nf3 a6"), observer));
}

}  // namespace

TEST_CASE("A call is evaluated under the rules, and may stand inside another expression", "[spec]") {
  CHECK(evaluated("pawn_move_two(state, Pf2)") == "{}");
  CHECK(evaluated("pawn_move_two(state, Pf2)", original) == "{Pf2>Pf4}");
  CHECK(evaluated("[opposite_color(opposite_color(<white>))]") == "[<white>]");
}

TEST_CASE("The position's values have names, and some take changes", "[spec]") {
  CHECK(evaluated("history") == "[pa7>pa6,Ng1>Nf3]");
  CHECK_THAT(evaluated("state[-Nf3 +Ne5]"), has("Ne5") and not has("Nf3"));
  CHECK_THAT(evaluated("obstacles[-Of3]"), has("Of2") and not has("Of3"));
  CHECK(evaluated("game[-Pe2 +Pe4]") == show_short(after("Nf3 a6 e4")));
}

TEST_CASE("A function needs its class only if several have its name", "[spec]") {
  CHECK(expressions::functions_named("possible_moves") == std::vector<std::string>{"BM`possible_moves"});
  CHECK(expressions::functions_named("move").size() == 2);
  CHECK(expressions::functions_named("GM`move").size() == 1);
  CHECK(expressions::functions_named("no_such_function").empty());
}

TEST_CASE("An expression without a meaning is a mismatch, and a broken contract is a violation", "[spec]") {
  for (const char* text : {"bord", "colors", "move(board, Pe2>Pe4)", "state[-Ne4]", "history[+Ne4]", "mk_Foo(1)"}) {
    CAPTURE(text);
    CHECK_THROWS_AS(evaluated(text), catalogue::Mismatch);
  }
  CHECK(VIOLATED(evaluated("mk_Coordinate(9, 1)")) == "inv_Coordinate");
  CHECK(VIOLATED(evaluated("pawn_move_two(state, Nf3)")) == "pre_pawn_move_two");
}

TEST_CASE("An observer sees the outermost call, and not those that give its arguments", "[spec]") {
  CallTree tree{1, 0};
  evaluated("home_rank(opposite_color(<white>))", fide, &tree);
  CHECK_THAT(tree.text(), has("home_rank(<black>) = 8") and not has("opposite_color"));
}

}  // namespace chess_spec::testing
