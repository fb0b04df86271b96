#pragma once

// The theorems of `chess-spec prove`. See docs/proof.md.

#include <span>
#include <string>
#include <vector>

#include "chess_spec/proof/cases.hpp"

namespace chess_spec::detail::proof {

struct Theorem {
  std::string name;
  std::string description;
  std::vector<Function> functions;
  bool must_be_named = false;  ///< it is not about the model, and so is left out of the whole proof
};

/// All the theorems. Each comes after those that it rests on.
std::span<const Theorem> theorems();

}  // namespace chess_spec::detail::proof
