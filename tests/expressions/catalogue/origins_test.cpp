// The table of origins is held against the folders in which the definitions lie.

#include "chess_spec/expressions/catalogue/origins.hpp"

#include <optional>
#include <string>

#include "catch.hpp"
#include "chess_spec/contracts/sites.hpp"

namespace chess_spec::testing {

TEST_CASE("Each definition's class has the origin that its folder says", "[spec]") {
  using chess_spec::detail::Origin;
  for (const contracts::Site* site : contracts::all_sites()) {
    const std::string place = site->location();
    std::optional<Origin> expected;
    if (place.starts_with("spec/")) expected = Origin::published;
    if (place.starts_with("spec/additions/")) expected = Origin::addition;
    if (place.starts_with("spec/implicit/")) expected = Origin::implicit;
    CAPTURE(site->name(), place);
    CHECK((chess_spec::detail::origin_of(site->module) == expected));
  }
}

}  // namespace chess_spec::testing
