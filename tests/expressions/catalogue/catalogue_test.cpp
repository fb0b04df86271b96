// The model's functions can be called by name.

#include "chess_spec/expressions/catalogue/catalogue.hpp"

#include <string>

#include "catch.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

namespace {
/// Calls the function on arguments in VDM notation, and gives its value in short.
std::string called(const std::string& name, const std::string& arguments, Rules rules = fide) {
  return chess_spec::detail::short_text(
      catalogue::call(name, rules, chess_spec::detail::read_value('[' + arguments + ']').parts));
}
}  // namespace

TEST_CASE("The catalogue has every function that a call tree can show", "[catalogue]") {
  for (const contracts::Site* site : contracts::all_sites()) {
    CAPTURE(site->name());
    if (site->clause.empty() and site->location().starts_with("spec/") and site->module != "Runner")
      CHECK(catalogue::find(site->name()) != nullptr);
  }
}

TEST_CASE("A function is called by its name, under the rules", "[catalogue]") {
  CHECK(called("BM`pawn_move_two", "{Pf2,Nf3}, Pf2") == "{}");
  CHECK(called("BM`pawn_move_two", "{Pf2,Nf3}, Pf2", original) == "{Pf2>Pf4}");
  CHECK(called("PM`coordinate_factory", "9, 1") == "nil");
  CHECK(called("PGN`string_split", R"("a\x09b", "\t")") == R"(["a","b"])");
  CHECK(called("FIDE`post_move", "mk_Board({Ka1}, []), Ka1>Ka2, mk_Board({Ka2}, [Ka1>Ka2])") == "true");
  CHECK(called("FIDE`post_move",
               "mk_Game(mk_Board({Ka1}, []), <white>), Ka1>Ka2, mk_(mk_Game(mk_Board({Ka1}, []), <black>), nil)") ==
        "false");
}

TEST_CASE("Arguments that do not fit get the signature", "[catalogue]") {
  CHECK_THROWS_WITH(called("BM`in_check", "{Ke1}, 3"),
                    has("3 is no Color") and has("BM`in_check: BoardState * Color -> bool"));
  CHECK_THROWS_WITH(called("PM`colors", "1"), has("PM`colors: () -> set of Color"));
  CHECK_THROWS_AS(called("BM`has_moved", "Ke1, {Ke1>Ke2}"), catalogue::Mismatch);
  CHECK_THROWS_AS(called("BM`round_step", "99999999999"), catalogue::Mismatch);
  CHECK_THROWS_AS(called("BM`round_step", "1x"), catalogue::Mismatch);
}

TEST_CASE("A game keeps its scoresheet from one call to the next", "[catalogue]") {
  const auto next =
      catalogue::call("Play`after", fide, {catalogue::term_of(after("Nf3")), catalogue::term_of(move("ng8", "f6"))});
  CHECK(catalogue::as<Game>(next).scoresheet.halfmove_clock == 2);
  const Scoresheet played_on = Scoresheet{150, 80}.played_on();
  CHECK(catalogue::as<Scoresheet>(catalogue::value_of(to_term(played_on))) == played_on);
}

}  // namespace chess_spec::testing
