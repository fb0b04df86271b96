#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/properties/generators/random_game.hpp"

namespace chess_spec::properties {

struct Property {
  std::string_view name;
  std::string_view description;
};

/// All but the last, "collections", are about games.
const std::vector<Property>& all_properties();

struct Counterexample {
  std::optional<RandomGame> game;  ///< nil if the property is not about games
  std::string clause;
};

/// Nil if the named property holds of the game. Otherwise the game as far as it fails, perhaps with another last move.
std::optional<Counterexample> test_property(std::string_view name, Rules rules, const RandomGame& game);

namespace detail {

class Walk;

/// The same, for the property at this index, on a game that has been played.
std::optional<Counterexample> test_walk(std::size_t property, const Walk& walk);
/// Throws InputError if no property has the name.
std::size_t property_index(std::string_view name);

}  // namespace detail
}  // namespace chess_spec::properties
