// The rc::Arbitrary of each of the model's types.

#include <rapidcheck.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <type_traits>
#include <utility>

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {
namespace {

/// The value that RapidCheck would report for a property that is broken by each value which `fails`.
template <class T, class Predicate>
T smallest_that(Predicate fails) {
  for (std::uint64_t seed = 0;; ++seed) {
    const auto drawn = rc::gen::arbitrary<T>()(rc::Random{seed}, rc::kNominalSize);
    if (fails(drawn.value())) return rc::shrinkable::findLocalMin(drawn, fails).first;
  }
}

/// How many different answers a thousand arbitrary values give.
template <class T, class Kind>
std::size_t kinds_among(Kind kind) {
  std::set<std::invoke_result_t<Kind, T>> kinds;
  for (std::uint64_t seed = 0; seed < 1000; ++seed)
    kinds.insert(kind(rc::gen::arbitrary<T>()(rc::Random{seed}, rc::kNominalSize).value()));
  return kinds.size();
}

}  // namespace

TEST_CASE("An arbitrary Game is one that can be played on", "[properties]") {
  REQUIRE(rc::check("an arbitrary game", [](const Game& game) {
    RC_ASSERT(SetUps::flaw_of(SetUps::set_up_of(game)) == nil);
    for (const Move& mov : Play{fide}.legal_moves(game)) RC_ASSERT(GM{fide}.move(game, mov).first.turn != game.turn);
  }));
}

TEST_CASE("Arbitrary values keep their invariants", "[properties]") {
  const contracts::Checking unchecked{contracts::Level::off()};  // so that no constructor stands in for the generator
  REQUIRE(rc::check("arbitrary values",
                    [](const Move& mov, PawnDirection direction, const SetUp& set_up, const SanMove& san) {
                      RC_ASSERT(BM::inv_Move(mov.from, mov.to_));
                      RC_ASSERT(PM::inv_PawnDirection(direction));
                      RC_ASSERT(SetUps::flaw_of(set_up) == nil);
                      RC_ASSERT(SAN::parse(SAN::spell(san)) == std::optional{san});
                    }));
  REQUIRE(rc::check("any board", [] { RC_ASSERT(BM::inv_BoardState((*properties::any_game()).board.board_state)); }));
}

TEST_CASE("Arbitrary values reach the whole of their type", "[properties]") {
  CHECK(kinds_among<OptionalCoordinate>([](OptionalCoordinate place) { return to_vdm(place); }) == 64 + 1);
  CHECK(kinds_among<Winner>([](Winner winner) { return winner; }) == 3 + 1);
  CHECK(kinds_among<PawnDirection>([](int direction) { return direction; }) == 2);
  CHECK(kinds_among<ObstacleSet>([](const ObstacleSet& set) { return std::min(card(set), 20); }) == 21);
  // The rules are fide, or original, or neither.
  CHECK(kinds_among<Rules>([](Rules rules) { return std::pair{rules == fide, rules == original}; }) == 3);
  for (const Erratum& entry : errata()) {
    const auto kind = [&](Rules rules) { return std::pair{rules.adds_contracts(), rules.corrects(entry.correction)}; };
    CHECK(kinds_among<Rules>(kind) == 3);
  }
}

TEST_CASE("Arbitrary values shrink", "[properties]") {
  CHECK(smallest_that<Coordinate>([](Coordinate c) { return c.x > 2; }) == square("c1"));
  CHECK(smallest_that<Piece>([](Piece p) { return p.color == Color::white; }) == piece("Ba1"));
  CHECK(smallest_that<Move>([](const Move& m) { return m.to_.square.y > 4; }) == move("ba1", "a5"));
  CHECK(smallest_that<Set<Piece>>([](const Set<Piece>& s) { return not s.empty(); }) == pieces("ba1"));
  CHECK(len(smallest_that<History>([](const History& history) { return not history.empty(); })) == 1);
  const auto in_check = [](const Game& game) { return BM::in_check(game.board.board_state, game.turn); };
  const Game checked = smallest_that<Game>(in_check);
  CHECK((card(checked.board.board_state) == 3 or len(checked.board.history) <= 5));
}

}  // namespace chess_spec::testing
