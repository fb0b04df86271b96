#pragma once

// The properties: statements that must hold in every game. This header lists them, and tests one at a time.
// check.hpp tests them all on many random games.

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/record.hpp"

namespace chess_spec::properties {

struct Property {
  std::string_view name;
  std::string_view description;
};

/// Every property. All are about games, except "collections" and those named "functions-...".
const std::vector<Property>& all_properties();

/// A case in which a property fails.
struct Counterexample {
  std::optional<RandomGame> game;                       ///< nil if the property is not about games
  std::string clause;                                   ///< what went wrong, on one line
  std::string expected = {};                            ///< empty for a violation
  std::string happened = {};                            ///< what went wrong, in full
  std::optional<contracts::Violation> violation = nil;  ///< nil unless the model broke
  std::string value = {};                               ///< what was generated, if that was no game
};

/// Nil if the named property holds of the game. Otherwise the game as far as it fails, perhaps with another last move.
std::optional<Counterexample> test_property(std::string_view name, Rules rules, const RandomGame& game);

/// The named property, to give to rc::check: it draws its own case, and fails as RC_ASSERT does.
std::function<void()> testable(std::string_view name, Rules rules = Rules::fide());

}  // namespace chess_spec::properties
