#include "chess_spec/properties/detail/definition.hpp"

#include <rapidcheck.h>

#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/properties/property.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/support/lists.hpp"
#include "chess_spec/support/text.hpp"
#include "chess_spec/traces/notation/text.hpp"

namespace chess_spec::properties::detail {

void DefinitionList::property(std::string_view name, std::string_view description) {
  definitions_.push_back({.property = {name, description}});
}

void DefinitionList::asserts(Assertion assertion) { definitions_.back().assertions.push_back(assertion); }

void DefinitionList::draws_cases(rc::Gen<Case> (*cases)(Variant)) { definitions_.back().cases = cases; }

void DefinitionList::is_audited() { definitions_.back().audited = true; }

const Definition& definition_of(std::string_view name) {
  for (const Definition& definition : definitions()) {
    if (definition.property.name == name) return definition;
  }
  const std::vector<std::string> names = support::names_of(all_properties());
  throw traces::InputError{"there is no property " + support::excerpt(name) + " in check --list" +
                           support::suggestion(name, names)};
}

}  // namespace chess_spec::properties::detail
