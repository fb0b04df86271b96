#pragma once

#include <string_view>
#include <vector>

#include "chess_spec/properties/detail/walk.hpp"

namespace chess_spec::properties::detail {

/// `check` throws Broken if the game is a counterexample.
struct GameProperty {
  std::string_view name;
  std::string_view description;
  void (*check)(const Walk&);
};

std::vector<GameProperty> ply_properties();
std::vector<GameProperty> rule_properties();
std::vector<GameProperty> notation_properties();

}  // namespace chess_spec::properties::detail
