// Makes a test of each property in properties/properties.cpp, under the same name, which runs it through rc::check.
// RC_PARAMS sets the seed and the number of cases.

#include <rapidcheck.h>

#include <string>

#include "catch.hpp"
#include "chess_spec/properties/property.hpp"

namespace chess_spec::testing {
namespace {

void check_the_property_named_as_this_test() {
  const std::string name = Catch::getResultCapture().getCurrentTestName();
  REQUIRE(rc::check(name, properties::testable(name)));
}

bool register_a_test_for_each_property() {
  for (const properties::Property& property : properties::all_properties()) {
    const std::string name{property.name};
    REGISTER_TEST_CASE(check_the_property_named_as_this_test, name, "[properties]");
  }
  return true;
}

[[maybe_unused]] const bool properties_are_registered = register_a_test_for_each_property();

}  // namespace

}  // namespace chess_spec::testing
