#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties {

struct Property {
  std::string_view name;
  std::string_view description;
};

/// The last, "collections", and those named "functions-..." are not about games.
const std::vector<Property>& all_properties();

struct Counterexample {
  std::optional<RandomGame> game;  ///< nil if the property is not about games
  std::string clause;              ///< what went wrong, on one line
  std::string expected = {};       ///< empty for a violation
  std::string happened = {};
  std::optional<contracts::Violation> violation = nil;
  std::string value = {};  ///< what was generated, if that was no game
};

/// Nil if the named property holds of the game. Otherwise the game as far as it fails, perhaps with another last move.
std::optional<Counterexample> test_property(std::string_view name, Rules rules, const RandomGame& game);

/// The named property, to give to rc::check: it draws its own case, and fails as RC_ASSERT does.
std::function<void()> testable(std::string_view name, Rules rules = Rules::fide());

}  // namespace chess_spec::properties
