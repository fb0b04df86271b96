#include "chess_spec/properties/properties.hpp"

#include <algorithm>

#include "chess_spec/properties/detail/property.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::properties {
namespace {

const std::vector<detail::GameProperty>& game_properties() {
  static const auto all = [] {
    std::vector<detail::GameProperty> joined;
    for (const auto& group : {detail::ply_properties(), detail::rule_properties(), detail::notation_properties()}) {
      joined.insert(joined.end(), group.begin(), group.end());
    }
    return joined;
  }();
  return all;
}

}  // namespace

const std::vector<Property>& all_properties() {
  static const auto all = [] {
    std::vector<Property> list;
    for (const detail::GameProperty& property : game_properties())
      list.push_back({property.name, property.description});
    list.push_back({"collections", "The VDM collection types agree with std::set and std::vector"});
    return list;
  }();
  return all;
}

std::size_t detail::property_index(std::string_view name) {
  const auto& all = all_properties();
  const auto found =
      std::find_if(all.begin(), all.end(), [&](const Property& property) { return property.name == name; });
  if (found == all.end()) {
    std::vector<std::string> names;
    for (const Property& property : all) names.emplace_back(property.name);
    throw traces::InputError{"there is no property " + support::excerpt(name) + " in check --list" +
                             support::suggestion(name, names)};
  }
  return static_cast<std::size_t>(found - all.begin());
}

std::optional<Counterexample> detail::test_walk(std::size_t property, const Walk& walk) {
  if (property >= game_properties().size()) return nil;
  RandomGame game = walk.game();
  try {
    game_properties()[property].check(walk);
    return nil;
  } catch (const Broken& broken) {
    game.moves.erase(game.moves.begin() + static_cast<std::ptrdiff_t>(broken.plies), game.moves.end());
    if (broken.move) game.moves.push_back(*broken.move);
    return Counterexample{game, broken.clause};
  } catch (const contracts::Violation& violation) {
    return Counterexample{game, violation.what() + (" in " + violation.function())};
  }
}

std::optional<Counterexample> test_property(std::string_view name, Rules rules, const RandomGame& game) {
  return detail::test_walk(detail::property_index(name), detail::Walk{rules, game});
}

}  // namespace chess_spec::properties
