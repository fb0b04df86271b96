#pragma once

#include <cstddef>
#include <string>

#include "helpers.hpp"

namespace chess_spec::testing {

/// Some 700 KB, so that a compressed file has several blocks.
inline std::string many_games() {
  std::string text;
  for (int i = 0; i < 600; ++i) {
    text += "[Event \"" + std::to_string(i) + "\"]\n\n1. e4 {";
    for (int j = 0; j < 150; ++j) text += std::to_string((i * 7919 + j) * (j + 31) % 9'999'991) + ' ';
    text += i % 50 == 7 ? "} e4 *\n\n" : "} " + repeated("Nf6 Nf3 Ng8 Ng1 ", static_cast<std::size_t>(i % 3)) + "*\n\n";
  }
  return text;
}

}  // namespace chess_spec::testing
