// One property on one given game.

#include <rapidcheck.h>

#include <cstddef>
#include <new>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/detail/run_property.hpp"
#include "chess_spec/properties/detail/smallest_failure.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/uci.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("A counterexample has the failure as RapidCheck gives it", "[defects]") {
  const auto what_happened = [](const char* property, Rules rules, const std::string& moves) {
    properties::RandomGame game;
    Game position = GM::default_game();
    for (const std::string& text : support::words_of(moves)) {
      game.moves.push_back(from_uci(position, text).value());
      position = GM{rules}.move(position, game.moves.back()).first;
    }
    return test_property(property, rules, game).value().happened;
  };
  CHECK_THAT(what_happened("no-jumping", original, "g1f3 a7a6"),
             has("RC_ASSERT(moves_over_a_piece == none)") and has("{Pf2>Pf4} == {}"));
  CHECK_THAT(what_happened("turns-alternate", original, "f2f3 e7e5 g2g4 d8h4"), has("<black> == <white>"));
  CHECK_THAT(what_happened("en-passant", fide.without(Correction::en_passant_check),
                           "e2e4 a7a6 e4e5 a6a5 e1e2 a5a4 e2e3 a4a3 e3e4 d7d5"),
             has("{} == {Pe5>Pd6}"));
}

TEST_CASE("A property may be any assertion, and may discard a position", "[properties]") {
  using properties::detail::DefinitionList;
  using properties::detail::Walk;
  DefinitionList list;
  list.property("few-moves", "Black has fewer than twenty moves");
  list.asserts([](const properties::detail::Position& at) {
    RC_PRE(at.game.turn == Color::black);
    RC_ASSERT(card(at.possible) < 20 and not at.possible.empty());
  });
  const properties::RandomGame game{.start = nil, .moves = {move("Pe2", "e4")}};
  const auto failure = test_walk(list.definitions().front(), Walk{fide, game}).value();
  CHECK(failure.game.value().moves.size() == 1);
  CHECK_THAT(failure.happened, has("card(at.possible) < 20 and not at.possible.empty()"));
}

TEST_CASE("A property that throws has failed, and its game is shrunk", "[properties]") {
  using properties::detail::Ply;
  properties::detail::DefinitionList list;
  list.property("throws", "No move is made");
  list.asserts([](const Ply& /*ply*/) { throw std::out_of_range{"too far"}; });
  list.property("throws-a-number", "No move is made");
  list.asserts([](const Ply& /*ply*/) { throw 7; });
  list.property("has-no-memory", "No move is made");
  list.asserts([](const Ply& /*ply*/) { throw std::bad_alloc{}; });
  const auto smallest = [&](std::size_t index) {
    return smallest_failure(list.definitions().at(index), {.seed = 1}, /*number=*/1).value();
  };
  CHECK_THAT(smallest(0).happened, has("std::out_of_range") and has("too far"));
  CHECK(smallest(0).game.value().moves.size() == 1);
  CHECK_THAT(smallest(1).happened, has("int is thrown"));
  CHECK_THROWS_AS(smallest(2), std::bad_alloc);
}

}  // namespace chess_spec::testing
