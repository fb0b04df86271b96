#include "chess_spec/properties/check.hpp"
#include "seeded.hpp"

namespace chess_spec::testing {

using namespace properties;

TEST_CASE("Every property holds under fide, and every rare rule is reached", "[properties]") {
  const CheckResult result = check({.seed = 1, .games = 600});
  REQUIRE(result.properties.size() == all_properties().size());
  for (const PropertyResult& entry : result.properties) {
    CAPTURE(entry.property.name);
    CHECK((entry.counterexample ? entry.counterexample->clause : "").empty());
  }
  for (const auto& [goal, count] : result.reached) {
    CAPTURE(goal);
    CHECK(count > 0);
  }
}

TEST_CASE("Each defect is found, and shrunk to a short legal game that still fails", "[defects]") {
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
        check({.rules = rules, .seed = 1, .games = 250, .properties = {name}}).properties.at(0).counterexample;
    REQUIRE(found.has_value());
    const RandomGame game = found->game.value();
    CHECK(is_playable(rules, game));
    CHECK(test_property(name, rules, game).has_value());
    CHECK(game.moves.size() <= (name == "game-ends" or name == "log-round-trip" ? 20 : 5));
  }
}

// CI runs this with GCC and with Clang. A change to the generators changes the numbers.
TEST_CASE("A seed gives the same games with every compiler", "[properties]") {
  std::size_t plies = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed)
    plies += legal_game()(rc::Random{seed}, rc::kNominalSize).value().moves.size();
  CHECK(plies == 7016);
}

TEST_CASE("Generated values keep their invariants, and shrink to values that do", "[properties]") {
  CHECK(holds_for(100, "types", [] {
    const Game game = *any_game();
    const Move mov = *any_move();
    RC_ASSERT(BM::inv_BoardState(game.board.board_state) and BM::inv_Move(mov.from, mov.to_) and
              std::abs(*any_pawn_direction()) == 1);
    RC_ASSERT(SetUps::flaw_of(*valid_set_up()) == nil);
  }));
  const auto drawn = legal_game()(rc::Random{7}, rc::kNominalSize);
  int smaller = 0;
  rc::seq::forEach(drawn.shrinks(), [&](const auto& shrunk) {
    CHECK(positions_of(fide, shrunk.value()).size() == shrunk.value().moves.size() + 1);
    ++smaller;
  });
  CHECK(smaller > 0);
}

TEST_CASE("Nearly legal moves fall on both sides of the line", "[properties]") {
  const Game game = after("e4 e5 Nf3");
  int legal = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Move mov = nearly_legal_move(game)(rc::Random{seed}, rc::kNominalSize).value();
    legal += GM{fide}.pre_move(game, mov) ? 1 : 0;
  }
  CHECK((legal > 20 and legal < 180));
}

}  // namespace chess_spec::testing
