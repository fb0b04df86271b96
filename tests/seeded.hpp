#pragma once

// Runs a RapidCheck property from a fixed seed, so that a failure in CI repeats. RC_PARAMS is not read.

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <sstream>
#include <string>

#include "catch.hpp"
#include "chess_spec/properties/generators/generators.hpp"  // IWYU pragma: keep (it shows the values that fail)

/// Whether the property holds in this many cases. If not, the next failed assertion shows RapidCheck's report.
template <class Testable>
bool holds_for(int cases, const std::string& name, Testable testable) {
  rc::detail::TestParams params;
  params.seed = 1;
  params.maxSuccess = cases;
  rc::detail::TestListenerAdapter silent;
  const auto result = rc::detail::checkTestable(testable, rc::detail::TestMetadata{name, name}, params, silent);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  UNSCOPED_INFO(name << ": " << message.str());
  return result.template is<rc::detail::SuccessResult>();
}
