// Single calls of each of PM's and BM's functions.

#include <rapidcheck.h>

#include <string>

#include "catch.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/detail/calls.hpp"
#include "chess_spec/properties/generators/detail/aimed_scenes.hpp"
#include "chess_spec/spec/variant.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

TEST_CASE("Each function of PM and BM passes its audit within its precondition, and refuses what is outside",
          "[properties]") {
  using namespace properties::detail;
  REQUIRE(functions_for(Aim::accepted).size() == 17 + 27);  // of PM and of BM
  for (const Aim aim : {Aim::accepted, Aim::refused}) {
    for (const catalogue::Function* function : functions_for(aim)) {
      CHECK(rc::check(function->name() + (aim == Aim::accepted ? " accepts" : " refuses"),
                      [&] { (*call_cases(*function, aim, Variant::standard)).holds(fide); }));
    }
  }
}

TEST_CASE("So do the functions that a castling of Chess960 goes through", "[properties]") {
  using namespace properties::detail;
  for (const std::string name : {"BM`move", "BM`move_other", "BM`move_castling", "BM`castling_legal",
                                 "BM`castling_possible", "BM`puts_in_check"}) {
    for (const Aim aim : {Aim::accepted, Aim::refused}) {
      CHECK(rc::check(name + (aim == Aim::accepted ? " accepts" : " refuses"),
                      [&] { (*call_cases(*catalogue::find(name), aim, Variant::chess960)).holds(chess960); }));
    }
  }
}

}  // namespace chess_spec::testing
