#include "chess_spec/properties/property.hpp"

#include <rapidcheck.h>

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/detail/run_property.hpp"
#include "chess_spec/properties/detail/walk.hpp"
#include "chess_spec/properties/generators/generators.hpp"
#include "chess_spec/properties/generators/random_game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::properties {

const std::vector<Property>& all_properties() {
  static const auto all = seq_image(detail::definitions(), &detail::Definition::property);
  return all;
}

std::optional<Counterexample> test_property(std::string_view name, Rules rules, const RandomGame& game) {
  return detail::test_walk(detail::definition_of(name), detail::Walk{rules, game});
}

std::function<void()> testable(std::string_view name, Rules rules) {
  const detail::Definition& definition = detail::definition_of(name);
  if (not definition.is_about_games())
    return [&definition, rules] { (*definition.cases(rules.variant())).holds(rules); };
  return [&definition, rules] {
    if (const auto failure = detail::test_walk(definition, {rules, *legal_game(rules)})) RC_FAIL(failure->happened);
  };
}

}  // namespace chess_spec::properties
