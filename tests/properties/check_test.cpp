// check() on random games: it finds no fault under fide, and finds each defect of the published model.

#include "chess_spec/properties/check.hpp"

#include <cstddef>
#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/properties/results.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "helpers/positions.hpp"
#include "helpers/shell.hpp"
#include "properties/defects_in.hpp"

namespace chess_spec::testing {

using properties::check;
using properties::CheckResult;

TEST_CASE("At audit every property holds under fide, and every rare rule is reached", "[long]") {
  const contracts::Checking checking{contracts::Level::audit()};
  const CheckResult result = check({.seed = 1, .games = 300});
  CHECK(result.properties.size() == properties::all_properties().size());
  CHECK(defects_in(result).empty());
  for (const auto& [rule, count] : result.reached) {
    CAPTURE(rule);
    CHECK(count > 0);
  }
}

TEST_CASE("The sample traces pass their audit", "[audit]") {
  const Shell sh;
  const Ran ran =
      sh("cd $traces/games; chess-spec replay --contracts audit opera.pgn classics.pgn special-rules.pgn endings.pgn");
  CHECK_THAT(ran.err, has("16 games") and has("246 plies") and has("16 ok"));
}

TEST_CASE("At audit each defect fails a postcondition in its own function", "[long]") {
  const contracts::Checking checking{contracts::Level::audit()};
  for (const Erratum& entry : errata()) {
    CAPTURE(entry.name);
    const CheckResult result =
        check({.rules = fide.without(entry.correction), .seed = 1, .games = 120, .properties = {"contracts-hold"}});
    REQUIRE(defects_in(result) == std::vector{std::string{entry.name}});
    CHECK_THAT(result.properties.at(0).counterexample.value().clause,
               has("breaks post_") and has(std::string{entry.function}));
  }
}

TEST_CASE("Each defect is found at every level, and shrunk to a short legal game that still fails", "[long]") {
  const contracts::Checking checking{GENERATE(contracts::Level::off(), contracts::Level::audit())};
  struct Finder {
    Correction correction;
    std::string property;  ///< one that fails without the correction
    std::size_t most_plies = 5;
  };
  const std::vector<Finder> finders{
      {Correction::pawn_jump, "no-jumping"},          {Correction::pawn_jump, "unique-squares"},
      {Correction::en_passant_check, "en-passant"},   {Correction::en_passant_own_pawn, "en-passant"},
      {Correction::castling_attacks, "castling"},     {Correction::castling_home_squares, "castling"},
      {Correction::last_move_lost, "history-grows"},  {Correction::draw_rules, "game-ends", 20},
      {Correction::san_reading, "san-round-trip"},    {Correction::movetext_splitting, "movetext-round-trip"},
      {Correction::san_writing, "log-round-trip", 20}};
  for (const auto& [correction, name, most_plies] : finders) {
    CAPTURE(erratum(correction).name, name);
    const Rules rules = fide.without(correction);
    const auto found =
        check({.rules = rules, .seed = 1, .games = 200, .properties = {name}}).properties.at(0).counterexample;
    REQUIRE(found.has_value());
    const properties::RandomGame game = found->game.value();
    CHECK(is_playable(rules, game));
    CHECK(test_property(name, rules, game).has_value());
    CHECK(game.moves.size() <= most_plies);
  }
}

TEST_CASE("The published model's failures are put down to the ten defects", "[defects]") {
  std::vector<std::string> all;
  for (const Erratum& entry : errata()) all.emplace_back(entry.name);
  CHECK(defects_in(check({.rules = original, .seed = 1, .games = 200})) == all);
}

}  // namespace chess_spec::testing
