#pragma once

#include <string>
#include <utility>
#include <vector>

#include "catch.hpp"
#include "helpers.hpp"

namespace chess_spec::testing {

inline const std::string next_game = "\n\n[Event \"Next\"]\n\n1. d4 *\n";

/// Each text has the digest() that stands beside it.
inline void check_digests(const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& [pgn, expected] : cases) {
    CAPTURE(pgn);
    CHECK(digest(pgn) == expected);
  }
}

}  // namespace chess_spec::testing
