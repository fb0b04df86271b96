// Each property of properties/properties.cpp, through rc::check. RC_PARAMS sets the seed and the number of cases.

#include <rapidcheck.h>

#include <set>
#include <string>

#include "catch.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/detail/calls.hpp"
#include "chess_spec/properties/generators/detail/draw.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

namespace {

std::set<std::string>& properties_with_a_test() {
  static std::set<std::string> names;
  return names;
}

#define PROPERTY_TEST(name)                                                                     \
  const bool INTERNAL_CATCH_UNIQUE_NAME(listed) = properties_with_a_test().insert(name).second; \
  TEST_CASE(name, "[properties]") { REQUIRE(rc::check(name, properties::testable(name))); }

// clang-format off
PROPERTY_TEST("unique-squares")
PROPERTY_TEST("move-keeps-colour")
PROPERTY_TEST("history-grows")
PROPERTY_TEST("one-king-a-side")
PROPERTY_TEST("turns-alternate")
PROPERTY_TEST("material-never-gained")
PROPERTY_TEST("mover-not-in-check")
PROPERTY_TEST("contracts-hold")
PROPERTY_TEST("mirror-symmetry")
PROPERTY_TEST("history-replays")
PROPERTY_TEST("no-jumping")
PROPERTY_TEST("castling")
PROPERTY_TEST("en-passant")
PROPERTY_TEST("legal-moves")
PROPERTY_TEST("impossible-moves-refused")
PROPERTY_TEST("game-ends")
PROPERTY_TEST("unwinnable-is-sound")
PROPERTY_TEST("explanations-agree")
PROPERTY_TEST("san-round-trip")
PROPERTY_TEST("uci-round-trip")
PROPERTY_TEST("fen-round-trip")
PROPERTY_TEST("pgn-round-trip")
PROPERTY_TEST("movetext-round-trip")
PROPERTY_TEST("log-round-trip")
PROPERTY_TEST("remembered-answers")
PROPERTY_TEST("functions-accept")
PROPERTY_TEST("functions-refuse")
PROPERTY_TEST("collections")
// clang-format on

}  // namespace

TEST_CASE("Every property has a test of its own", "[properties]") {
  for (const properties::Property& property : properties::all_properties())
    CHECK(properties_with_a_test().count(std::string{property.name}) == 1);
}

TEST_CASE("Each function of PM and BM passes its audit within its precondition, and refuses what is outside",
          "[properties]") {
  using namespace properties::detail;
  REQUIRE(functions_for(Aim::accepted).size() == 17 + 27);
  for (const Aim aim : {Aim::accepted, Aim::refused}) {
    for (const catalogue::Function* function : functions_for(aim)) {
      CHECK(rc::check(function->name() + (aim == Aim::accepted ? " accepts" : " refuses"),
                      [&] { (*call_cases(*function, aim)).holds(fide); }));
    }
  }
}

}  // namespace chess_spec::testing
