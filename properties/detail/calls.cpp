#include "chess_spec/properties/detail/calls.hpp"

#include <rapidcheck.h>

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/properties/detail/definition.hpp"
#include "chess_spec/properties/generators/detail/aimed_scenes.hpp"
#include "chess_spec/properties/generators/detail/arguments.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/lists.hpp"

namespace chess_spec::properties::detail {
namespace {

/// The name that the function's precondition has, if it has one: "BM`pre_move".
std::string precondition_of(const catalogue::Function& function) {
  return std::string{function.module}.append("`pre_").append(function.definition);
}

/// Nil if a precondition refuses the call.
std::optional<chess_spec::detail::Term> result_of(const std::string& name, Rules rules, const catalogue::Terms& terms) {
  const contracts::Checking checking{contracts::Level::all()};
  try {
    return catalogue::call(name, rules, terms);
  } catch (const contracts::Violation& violation) {
    if (violation.kind() != contracts::Kind::precondition) throw;
    return nil;
  }
}

/// A precondition that breaks another precondition while it is evaluated is not met.
bool meets_precondition(const catalogue::Function& function, Rules rules, const catalogue::Terms& terms) {
  if (catalogue::find(precondition_of(function)) == nullptr) return true;
  const auto result = result_of(precondition_of(function), rules, terms);
  return result and catalogue::as<bool>(*result);
}

/// "BM`has_moved(Ke1, [])"
std::string call_text(const catalogue::Function& function, const catalogue::Terms& terms) {
  return function.name() + '(' + support::joined(seq_image(terms, &chess_spec::detail::short_text)) + ')';
}

void assert_aim_is_met(const catalogue::Function& function, Aim aim, Rules rules, const catalogue::Terms& terms) {
  RC_PRE(meets_precondition(function, rules, terms) == (aim == Aim::accepted));
  if (aim == Aim::refused) {
    RC_ASSERT_FALSE(result_of(function.name(), rules, terms).has_value());
    return;
  }
  const contracts::Checking checking{contracts::Level::audit()};
  catalogue::call(function.name(), rules, terms);  // a Violation fails the property
}

rc::Gen<Case> calls_of_any(const std::vector<const catalogue::Function*>& functions, Aim aim, Variant variant) {
  return rc::gen::mapcat(rc::gen::elementOf(functions),
                         [=](const catalogue::Function* function) { return call_cases(*function, aim, variant); });
}

}  // namespace

std::vector<const catalogue::Function*> functions_for(Aim aim) {
  constexpr std::array<std::string_view, 2> modules{PM::vdm_class, BM::vdm_class};
  std::vector<const catalogue::Function*> chosen;
  for (const catalogue::Function& function : catalogue::functions()) {
    if (not in_elems(function.module, modules) or function.is_condition()) continue;
    if (aim != Aim::refused or catalogue::find(precondition_of(function)) != nullptr) chosen.push_back(&function);
  }
  return chosen;
}

rc::Gen<Case> call_cases(const catalogue::Function& function, Aim aim, Variant variant) {
  return rc::gen::map(arguments_of(function, aim, variant), [&function, aim](const catalogue::Terms& terms) {
    return Case{.value = call_text(function, terms),
                .holds = [&function, aim, terms](Rules rules) { assert_aim_is_met(function, aim, rules, terms); }};
  });
}

rc::Gen<Case> accepted_calls(Variant variant) {
  static const auto functions = functions_for(Aim::accepted);
  return calls_of_any(functions, Aim::accepted, variant);
}

rc::Gen<Case> refused_calls(Variant variant) {
  static const auto functions = functions_for(Aim::refused);
  return calls_of_any(functions, Aim::refused, variant);
}

}  // namespace chess_spec::properties::detail
