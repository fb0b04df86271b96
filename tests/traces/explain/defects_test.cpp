// A failure is traced to the defect that causes it.

#include "chess_spec/traces/explain/defects.hpp"

#include <vector>

#include "catch.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/errata.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "helpers/positions.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("A failure is blamed on the defect that causes it, and on none if no correction helps", "[traces]") {
  const auto jumps = [](Rules rules) { return not rules.corrects(Correction::pawn_jump); };
  CHECK(defect_behind(original, jumps) == Correction::pawn_jump);
  CHECK(defect_behind(fide, jumps) == nil);
  CHECK(defect_behind(original, [](Rules /*rules*/) { return true; }) == nil);
}

TEST_CASE("Corrections that decide only together are all named, and no others", "[traces]") {
  const auto deciding = [](auto pass) {
    return traces::detail::corrections_that_decide(original, pass, defects_of(original));
  };
  CHECK(deciding([](Rules rules) {
          return rules.corrects(Correction::pawn_jump) and rules.corrects(Correction::draw_rules);
        }) == std::vector{Correction::pawn_jump, Correction::draw_rules});
  CHECK(deciding([](Rules rules) { return rules.adds_contracts(); }).empty());
}

TEST_CASE("The defects of some rules are the corrections that they lack", "[traces]") {
  CHECK(defects_of(fide).empty());
  CHECK(defects_of(fide.without(Correction::draw_rules)) == std::vector{Correction::draw_rules});
  CHECK(defects_of(original).size() == errata().size());
}

TEST_CASE("Each defect names a function that the model has, since a call tree looks for it", "[traces]") {
  for (const Erratum& entry : errata()) {
    CAPTURE(entry.function);
    CHECK(exists(contracts::all_sites(), [&](const contracts::Site* site) { return site->name() == entry.function; }));
  }
}

}  // namespace chess_spec::testing
