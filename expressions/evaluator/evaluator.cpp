#include "chess_spec/expressions/evaluator/evaluator.hpp"

#include <fmt/format.h>

#include <string>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/evaluator/function_names.hpp"
#include "chess_spec/expressions/evaluator/position_names.hpp"
#include "chess_spec/expressions/syntax/reader.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::expressions {
namespace {

/// The full name of the one function that the name stands for.
std::string function_meant_by(const std::string& name) {
  const std::vector<std::string> names = functions_named(name);
  if (names.empty()) reject_name(name);
  if (names.size() > 1)
    throw catalogue::Mismatch{fmt::format("{} needs its class: there are {}", name, support::listed(names))};
  return names.front();
}

catalogue::Terms values_of_parts(const Expression& expression, Rules rules, const Game& game) {
  return seq_image(expression.parts, [&](const Expression& part) { return evaluate(part, rules, game); });
}

Term value_of_call(const Expression& call, Rules rules, const Game& game, contracts::Observer* observer) {
  const std::string function = function_meant_by(call.name);
  const catalogue::Terms arguments = values_of_parts(call, rules, game);
  const contracts::Observing observing{observer};
  return catalogue::call(function, rules, arguments);
}

Term value_of_compound(const Expression& compound, Rules rules, const Game& game, contracts::Observer* observer) {
  Term value = compound.term;
  const std::string constructor = std::string{catalogue::constructor_prefix} + value.text;
  if (not value.text.empty() and catalogue::find(constructor) == nullptr) reject_name(constructor);
  value.parts = values_of_parts(compound, rules, game);
  const contracts::Observing observing{observer};
  return catalogue::value_of(value);
}

}  // namespace

Term evaluate(const Expression& expression, Rules rules, const Game& game, contracts::Observer* observer) {
  using Kind = Expression::Kind;
  switch (expression.kind) {
    case Kind::name: return value_named(expression.name, game);
    case Kind::changed: return value_with_changes(expression, rules, game);
    case Kind::call: return value_of_call(expression, rules, game, observer);
    case Kind::compound: return value_of_compound(expression, rules, game, observer);
    default: return spelled_value(expression);
  }
}

}  // namespace chess_spec::expressions
