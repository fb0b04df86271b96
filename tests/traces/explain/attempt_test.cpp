// A move that the model refuses is told from one that breaks it, at every level of checking.

#include "chess_spec/traces/explain/attempt.hpp"

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/traces/replay/verdict.hpp"
#include "helpers/positions.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("An illegal move is refused alike at every level of checking", "[traces]") {
  const Rules rules = GENERATE(fide, original);
  const contracts::Checking checking{GENERATE(contracts::Level::all(), contracts::Level::off())};
  for (const char* text : {"1. e5 *", "1. O-O *", "1. e2e5 *", "1. e4=Q *"})
    CHECK(verdict_of(text, rules).status == Status::illegal);
  CHECK(verdict_of("1. e5 *", rules).error.value().contract == "pre_find_piece");
}

TEST_CASE("Variations are replayed under contracts too", "[traces]") {
  const Verdict verdict = verdict_of("1. e4 (1. Nf3 g5 2. a3 g4 3. f4 gxf3) *", original);
  CHECK(verdict.status == Status::violation);
  CHECK(verdict.error.value().contract == "inv_BoardState");
}

}  // namespace chess_spec::testing
