#include "chess_spec/expressions/catalogue/catalogue.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/expressions/catalogue/function.hpp"
#include "chess_spec/expressions/catalogue/listing.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/expressions/values/value.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::detail::catalogue {
namespace {

Terms values_of(const Terms& terms) { return seq_image(terms, value_of); }

}  // namespace

const std::vector<Function>& functions() {
  static const std::vector<Function> all = list_functions();
  return all;
}

const std::vector<const Function*>& overloads_of(std::string_view name) {
  using Overloads = std::vector<const Function*>;
  static const Overloads none;
  static const auto by_name = [] {
    std::map<std::string, Overloads, std::less<>> all;
    for (const Function& function : functions()) all[function.name()].push_back(&function);
    return all;
  }();
  const auto found = by_name.find(name);
  return found == by_name.end() ? none : found->second;
}

const Function* find(std::string_view name) {
  return overloads_of(name).empty() ? nullptr : overloads_of(name).front();
}

bool Function::is_condition_of(const Function& function) const {
  // A complete postcondition stands in FIDE, and takes the parameters of its function and then the result.
  const bool judges_it = module == FIDE::vdm_class and parameters.size() > function.parameters.size() and
                         std::equal(function.parameters.begin(), function.parameters.end(), parameters.begin());
  return is_condition() and definition.substr(definition.find('_') + 1) == function.definition and
         (module == function.module or judges_it);
}

Term Function::apply(Rules rules, const Terms& arguments) const {
  std::vector<expressions::Value> values;
  for (std::size_t i = 0; i < parameters.size(); ++i) values.push_back(value_in(arguments.at(i), parameter_types[i]));
  Term term = term_for(call(rules, values));
  // A constructor's result keeps the fields as they were given, a game's scoresheet too.
  if (is_constructor()) term.parts = arguments;
  return term;
}

Term value_of(const Term& term) {
  if (term.held.has_value()) return term;
  const bool has_constructor = term.kind == Term::Kind::record and not term.text.empty();
  if (has_constructor) return call(std::string{constructor_prefix} + term.text, Rules::fide(), term.parts);
  if (term.kind == Term::Kind::set) return set_term(values_of(term.parts));
  return {term.kind, term.text, values_of(term.parts)};
}

Term call(std::string_view name, Rules rules, const Terms& arguments) {
  const Terms values = values_of(arguments);
  const auto& overloads = overloads_of(name);
  if (overloads.empty()) throw Mismatch{"the model has no function " + std::string{name}};
  std::string fault = "the number of arguments is wrong";
  for (const Function* function : overloads) {
    try {
      if (function->parameters.size() == values.size()) return function->apply(rules, values);
    } catch (const Mismatch& mismatch) { fault = mismatch.what(); }
  }
  for (const Function* function : overloads) fault += "; " + function->signature();
  throw Mismatch{fault};
}

}  // namespace chess_spec::detail::catalogue
