#pragma once

// A large PGN text, for the tests of files and of jobs.

#include <cstddef>
#include <string>

#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

/// Gives 600 games, of which every fiftieth has an illegal move. Comments of scattered numbers bring the text to some
/// 700 KB that do not compress well, so that a compressed file has several blocks.
inline std::string many_games() {
  std::string text;
  for (std::size_t game = 0; game < 600; ++game) {
    std::string comment;
    for (std::size_t i = 0; i < 150; ++i) comment += std::to_string((game * 7919 + i) * (i + 31) % 9'999'991) + ' ';
    const bool is_illegal = game % 50 == 7;
    const std::string later_moves = is_illegal ? "e4 " : repeated("Nf6 Nf3 Ng8 Ng1 ", game % 3);
    text.append("[Event \"").append(std::to_string(game)).append("\"]\n\n");
    text.append("1. e4 {").append(comment).append("} ").append(later_moves).append("*\n\n");
  }
  return text;
}

}  // namespace chess_spec::testing
