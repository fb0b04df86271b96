#pragma once

// What a property is made of, and the list in which properties/properties.cpp defines them all.

#include <rapidcheck.h>

#include <functional>
#include <ostream>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "chess_spec/expressions/evaluator/assertion.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"

namespace chess_spec::properties::detail {

/// A function that fails as any RapidCheck property does. The type of its parameter says what it is run on: each
/// Position, Trial or Ply of a game; the whole Walk, if that has a move; or the violation that ended the game, if any.
using Assertion = std::variant<void (*)(const Position&), void (*)(const Trial&), void (*)(const Ply&),
                               void (*)(const Walk&), void (*)(const ViolationInPlay&)>;

/// A generated value that is no game, with an assertion about it.
struct Case {
  std::string value;  ///< as the report shows it
  std::function<void(Rules)> holds;

  friend void showValue(const Case& drawn, std::ostream& out) { out << drawn.value; }
};

/// A property has assertions about games, or a generator of its own cases, or is a user's assertion in VDM.
struct Definition {
  Property property;
  std::vector<Assertion> assertions = {};
  rc::Gen<Case> (*cases)(Variant) = nullptr;
  /// Whether these assertions leave the judging to the contracts, and so a run at audit audits them too. Most
  /// properties are not audited, since an audit would stop the model before they saw its wrong answer.
  bool audited = false;
  const expressions::Assertion* own = nullptr;

  [[nodiscard]] bool is_about_games() const { return cases == nullptr; }
};

/// Collects definitions. property() begins one, and the other calls add to the one that was begun last.
class DefinitionList {
 public:
  void property(std::string_view name, std::string_view description);
  void asserts(Assertion assertion);
  void draws_cases(rc::Gen<Case> (*cases)(Variant));
  void is_audited();

  [[nodiscard]] const std::vector<Definition>& definitions() const { return definitions_; }

 private:
  std::vector<Definition> definitions_;
};

/// Every property's definition, as properties/properties.cpp gives them.
const std::vector<Definition>& definitions();
/// Throws InputError if no property has the name.
const Definition& definition_of(std::string_view name);

}  // namespace chess_spec::properties::detail
