// check_exhaustively(), on the scopes that are quick.

#include "chess_spec/properties/exhaustive_check.hpp"

#include <string>
#include <vector>

#include "catch.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "helpers/positions.hpp"
#include "properties/defects_in.hpp"

namespace chess_spec::testing {

TEST_CASE("The scope of the traces has no fault", "[audit]") {
  const auto result = properties::check_exhaustively({.scopes = {"traces"}, .jobs = 2});
  CHECK(defects_in(result.verdicts).empty());
  CHECK(result.scopes.at(0).positions == 3498);
  CHECK_THROWS_WITH(properties::check_exhaustively({.scopes = {"KQQ"}}),
                    has("KRK, KBK, KNK and KPK") and has("did you mean KQK?"));
}

TEST_CASE("A scope goes on past a defect, and finds the next", "[long]") {
  const auto found = defects_in(properties::check_exhaustively({.rules = original, .scopes = {"castling"}}).verdicts);
  CHECK(in_elems("castling-attacks", found));
  CHECK(in_elems("castling-home-squares", found));
}

}  // namespace chess_spec::testing
