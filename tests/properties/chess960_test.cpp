// The properties on games of Chess960.

#include "catch.hpp"
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/properties/check.hpp"
#include "chess_spec/properties/results.hpp"
#include "helpers/positions.hpp"
#include "properties/defects_in.hpp"

namespace chess_spec::testing {

TEST_CASE("Every property holds on games of Chess960, at audit", "[audit]") {
  const contracts::Checking checking{contracts::Level::audit()};
  const properties::CheckResult result =
      properties::check({.rules = chess960, .seed = 1, .games = fewer_if_sanitized(60)});
  CHECK(result.plies > 0);
  CHECK(defects_in(result).empty());
}

}  // namespace chess_spec::testing
