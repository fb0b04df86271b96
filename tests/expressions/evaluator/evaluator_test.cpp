// Evaluating an expression in a position. vdmj_test.cpp has the operators.

#include "chess_spec/expressions/evaluator/evaluator.hpp"

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/function_names.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/explain/call_listing.hpp"
#include "helpers/expressions.hpp"
#include "helpers/positions.hpp"
#include "helpers/violated.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("A call is evaluated under the rules, and may stand inside another expression", "[spec]") {
  CHECK(evaluated("pawn_move_two(state, Pf2)", after("Nf3 a6")) == "{}");
  CHECK(evaluated("pawn_move_two(state, Pf2)", after("Nf3 a6"), original) == "{Pf2>Pf4}");
  CHECK(evaluated("[opposite_color(opposite_color(<white>))]") == "[<white>]");
  CHECK(evaluated("card {m | m in set legal_moves(game) & m.from.type = <knight>}") == "4");
  CHECK(evaluated("pre_in_check(state, <white>) = false") == "false");
}

TEST_CASE("The position's values have names, and some take changes", "[spec]") {
  const Game game = after("Nf3 a6");
  CHECK(evaluated("mk_(history, turn, scoresheet.fullmove_number)", game) == "mk_([pa7>pa6,Ng1>Nf3],<white>,2)");
  CHECK_THAT(evaluated("state[-Nf3 +Ne5]", game), has("Ne5") and not has("Nf3"));
  CHECK_THAT(evaluated("obstacles[-Of3]", game), has("Of2") and not has("Of3"));
  CHECK(evaluated("game[-Pe2 +Pe4]", game) == show_short(after("Nf3 a6 e4")));
  CHECK(evaluated("let turn = 3, step = [turn] in step(1)") == "3");
}

TEST_CASE("The model's sets, histories and strings are like any that are written out", "[spec]") {
  const Game game = after("Nf3 a6");
  for (const char* truth :
       {"history = [pa7>pa6, Ng1>Nf3]", "[pa7>pa6] <> history", "history(2) = Ng1>Nf3",
        "[hd history] ^ tl history = history", "history ^ [1] = [pa7>pa6, Ng1>Nf3, 1]",
        "elems history = {Ng1>Nf3, pa7>pa6}", "inds history = {1, 2}", "{p | p in set state} = state",
        "card {game, game, Play`after(game, Pe2>Pe4)} = 2", "Ng1>Nf3.to_ = Nf3",
        "mk_Board({p | p in set state}, [history(1), history(2)]) = board", "move_to_san(game, Pe2>Pe4) = ['e', '4']",
        "card {state, board.board_state, {}} = 2", "PM`coordinate_factory(0, 0) = nil"}) {
    CAPTURE(truth);
    CHECK(evaluated(truth, game) == "true");
  }
}

TEST_CASE("FIDE's definitions have names, and follow the variant", "[spec]") {
  CHECK(evaluated("[is_checkmate(game), is_stalemate(game)]", after("f3 e5 g4 Qh4")) == "[true,false]");
  CHECK(evaluated("[is_checkmate(game), is_stalemate(game)]", after("", "k7/8/1Q6/8/8/8/8/K7 b - - 0 1")) ==
        "[false,true]");
  CHECK(evaluated("{m | m in set legal_moves(game) & is_en_passant(state, m)}", after("e4 a6 e5 d5")) == "{Pe5>Pd6}");
  const Game game = after("", "4k3/8/8/8/8/8/8/4K2R w K - 0 1");
  const std::string castlings = "{m | m in set legal_moves(game) & is_castling(m)}";
  CHECK(evaluated(castlings, game) == "{Ke1>Kg1}");
  CHECK(evaluated(castlings, game, Rules::chess960()) == "{Ke1>Kh1}");
}

TEST_CASE("A function needs its class only if several have its name, and FIDE's come last", "[spec]") {
  using Names = std::vector<std::string>;
  CHECK(expressions::functions_named("possible_moves") == Names{"BM`possible_moves"});
  CHECK(expressions::functions_named("attackers") == Names{"Laws`attackers"});
  CHECK(expressions::functions_named("move").size() == 2);
  CHECK(expressions::functions_named("GM`move").size() == 1);
  CHECK(expressions::functions_named("no_such_function").empty());
}

TEST_CASE("A broken contract or a run-time error is a violation", "[spec]") {
  for (const auto& row : std::vector<std::pair<std::string, std::string>>{
           {"mk_Coordinate(9, 1)", "inv_Coordinate"},
           {"pawn_move_two(state, Ng1)", "pre_pawn_move_two"},
           {"in_check({Ke1, Nf3, pf3}, <white>)", "inv_BoardState"},
           {"hd history", "hd"},
           {"history(1)", "sequence application"},
           {"1 mod 0", "mod"},
           {"step(coordinate_factory(0, 0), @a1)", "Coordinate"},
           {"move_of(game, mk_SanMove(<knight>, nil, nil, false, nil, nil, nil, nil), Ng1)", "SanMove"}}) {
    CAPTURE(row.first);
    CHECK(VIOLATED(evaluated(row.first)) == row.second);
  }
}

TEST_CASE("What goes beyond a limit only as it runs is refused then", "[spec]") {
  for (const auto& [text, complaint] : std::vector<std::pair<std::string, std::string>>{
           {"{-1, ..., 1000 * 1000}", "a million elements"},
           {"{-9223372036854775807, ..., 9223372036854775807}", "a million elements"},
           {"let s = {1, ..., 5000} in forall a in set s & forall b in set s & a + b > 0", "ten million combinations"},
           {"exists a, b, c, d, e in set state & false", "ten million combinations"},
           {"4611686018427387904 * 2", "between -2^63 and 2^63"},
           {"-9223372036854775807 - 1", "between -2^63 and 2^63"},
           {"round_step(1000001)", "up to a million"},
           {"state[-Ne4]", "is not there"}}) {
    CAPTURE(text);
    CHECK_THROWS_WITH(evaluated(text), has(complaint));
  }
}

TEST_CASE("An observer sees each call that is no argument of another", "[spec]") {
  CallTree tree{1, 0};
  {
    const Game game = after("");
    const contracts::Observing observing{&tree};
    evaluated("home_rank(opposite_color(<white>)) = round_step(@a1.x)", game);
  }
  CHECK(tree.text() == "Laws`home_rank(<black>) = 8\nBM`round_step(1) = 1\n");
}

}  // namespace chess_spec::testing
