// Single calls of each of PM's and BM's functions.

#include <rapidcheck.h>

#include "catch.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/detail/calls.hpp"
#include "chess_spec/properties/generators/detail/aimed_scenes.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

TEST_CASE("Each function of PM and BM passes its audit within its precondition, and refuses what is outside",
          "[properties]") {
  using namespace properties::detail;
  REQUIRE(functions_for(Aim::accepted).size() == 17 + 27);  // of PM and of BM
  for (const Aim aim : {Aim::accepted, Aim::refused}) {
    for (const catalogue::Function* function : functions_for(aim)) {
      CHECK(rc::check(function->name() + (aim == Aim::accepted ? " accepts" : " refuses"),
                      [&] { (*call_cases(*function, aim)).holds(fide); }));
    }
  }
}

}  // namespace chess_spec::testing
