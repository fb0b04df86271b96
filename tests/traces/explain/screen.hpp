#pragma once

// The manual promises that an explanation fits one screen.

#include <string>

#include "catch.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::testing {

inline void check_fits_a_screen(const std::string& text) {
  INFO(text);
  const auto lines = support::lines_of(text);
  CHECK(lines.size() <= 45);
  for (const std::string& line : lines) CHECK(line.size() <= 120);
}

}  // namespace chess_spec::testing
