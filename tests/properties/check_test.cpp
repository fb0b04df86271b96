#include <rapidcheck.h>

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/detail/run_property.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/traces/notation/names.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

namespace {

using properties::check;
using properties::CheckResult;

std::vector<std::string> defects_in(const CheckResult& result) {
  std::vector<std::string> names;
  for (const properties::Finding& finding : result.findings)
    names.emplace_back(finding.defect ? erratum(*finding.defect).name : finding.shortest.counterexample->clause);
  return names;
}

}  // namespace

TEST_CASE("At audit every property holds under fide, and every rare rule is reached", "[long]") {
  const contracts::Checking checking{contracts::Level::audit()};
  const CheckResult result = check({.seed = 1, .games = 300});
  CHECK(result.properties.size() == properties::all_properties().size());
  CHECK(defects_in(result).empty());
  for (const auto& [goal, count] : result.reached) {
    CAPTURE(goal);
    CHECK(count > 0);
  }
}

TEST_CASE("The sample traces pass their audit", "[audit]") {
  CHECK(
      Shell{}(
          "cd $traces/games; chess-spec replay --contracts audit opera.pgn classics.pgn special-rules.pgn endings.pgn")
          .err.starts_with("16 games, 246 plies: 16 ok"));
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
  const std::vector<std::pair<Correction, std::string>> finders{
      {Correction::pawn_jump, "no-jumping"},         {Correction::pawn_jump, "unique-squares"},
      {Correction::en_passant_check, "en-passant"},  {Correction::en_passant_own_pawn, "en-passant"},
      {Correction::castling_attacks, "castling"},    {Correction::castling_home_squares, "castling"},
      {Correction::last_move_lost, "history-grows"}, {Correction::draw_rules, "game-ends"},
      {Correction::san_reading, "san-round-trip"},   {Correction::movetext_splitting, "movetext-round-trip"},
      {Correction::san_writing, "log-round-trip"}};
  for (const auto& [correction, name] : finders) {
    CAPTURE(erratum(correction).name, name);
    const Rules rules = fide.without(correction);
    const auto found =
        check({.rules = rules, .seed = 1, .games = 200, .properties = {name}}).properties.at(0).counterexample;
    REQUIRE(found.has_value());
    const properties::RandomGame game = found->game.value();
    CHECK(is_playable(rules, game));
    CHECK(test_property(name, rules, game).has_value());
    CHECK(game.moves.size() <= (name == "game-ends" or name == "log-round-trip" ? 20 : 5));
  }
}

TEST_CASE("The published model's failures are put down to the ten defects", "[defects]") {
  std::vector<std::string> all;
  for (const Erratum& entry : errata()) all.emplace_back(entry.name);
  CHECK(defects_in(check({.rules = original, .seed = 1, .games = 200})) == all);
}

TEST_CASE("A counterexample has the failure as RapidCheck gives it", "[defects]") {
  const auto clause = [](const char* property, Rules rules, const std::string& moves) {
    properties::RandomGame game;
    Game position = GM::default_game();
    for (const std::string& text : words_of(moves)) {
      game.moves.push_back(from_uci(position, text).value());
      position = GM{rules}.move(position, game.moves.back()).first;
    }
    return test_property(property, rules, game).value().happened;
  };
  CHECK_THAT(clause("no-jumping", original, "g1f3 a7a6"),
             has("RC_ASSERT(moves_over_a_piece == none)\n\nExpands to:\n{Pf2>Pf4} == {}"));
  CHECK_THAT(clause("turns-alternate", original, "f2f3 e7e5 g2g4 d8h4"), has("<black> == <white>"));
  CHECK_THAT(clause("en-passant", fide.without(Correction::en_passant_check),
                    "e2e4 a7a6 e4e5 a6a5 e1e2 a5a4 e2e3 a4a3 e3e4 d7d5"),
             has("{} == {Pe5>Pd6}"));
}

TEST_CASE("A property may be any assertion, and may discard a position", "[properties]") {
  using namespace properties::detail;
  const auto few_moves = [](const Stop& at) {
    RC_PRE(at.game.turn == Color::black);
    RC_ASSERT(card(at.possible) < 20 and not at.possible.empty());
  };
  const auto failure = test_walk({{"few-moves", ""}, {+few_moves}}, {fide, {nil, {move("Pe2", "e4")}}}).value();
  CHECK(failure.game.value().moves.size() == 1);
  CHECK_THAT(failure.happened, has("card(at.possible) < 20 and not at.possible.empty()"));
}

TEST_CASE("The quick scopes have no fault", "[audit]") {
  const auto result = properties::check_exhaustively({.scopes = {"traces", "castling"}, .jobs = 2});
  CHECK(defects_in(result.verdicts).empty());
  CHECK(result.scopes.at(0).positions == 3498);
  CHECK(result.scopes.at(1).positions > 2000);
  CHECK_THROWS_WITH(properties::check_exhaustively({.scopes = {"KQQ"}}),
                    has("KRK, KBK, KNK and KPK") and has("did you mean KQK?"));
}

TEST_CASE("A scope goes on past a defect, and finds the next", "[long]") {
  const auto found = defects_in(properties::check_exhaustively({.rules = original, .scopes = {"castling"}}).verdicts);
  CHECK(in_elems("castling-attacks", found));
  CHECK(in_elems("castling-home-squares", found));
}

}  // namespace chess_spec::testing

TEST_CASE("functions-accept turns no king into another piece, which no precondition forbids", "[properties]") {
  chess_spec::testing::Shell{}("chess-spec check --seed 1 --games 143 functions-accept");
}
