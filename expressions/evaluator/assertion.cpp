#include "chess_spec/expressions/evaluator/assertion.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/catalogue/function.hpp"
#include "chess_spec/expressions/catalogue/typed_terms.hpp"
#include "chess_spec/expressions/evaluator/checker.hpp"
#include "chess_spec/expressions/evaluator/evaluator.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/reading.hpp"
#include "chess_spec/expressions/evaluator/situation.hpp"
#include "chess_spec/expressions/evaluator/tokens.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"
#include "chess_spec/expressions/values/type.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"

namespace chess_spec::detail::expressions {
namespace {

std::optional<Expression> premise_of(const Expression& statement) {
  if (statement.form != Form::implies and statement.form != Form::forall and statement.form != Form::let)
    return std::nullopt;
  const std::optional<Expression> inner = premise_of(statement.parts.back());
  if (statement.form == Form::let and not inner) return std::nullopt;
  Expression premise = statement;
  if (statement.form == Form::implies) premise.form = Form::and_;
  if (statement.form == Form::forall) premise.form = Form::exists;
  premise.parts.back() = inner.value_or(Expression{.form = Form::boolean, .number = 1});
  return premise;
}

/// Whether the part is a value that is written out.
bool is_literal(const Expression& part) {
  const bool only_gathers = part.form == Form::tuple or part.form == Form::sequence or part.form == Form::set or
                            part.form == Form::range or part.form == Form::negative or
                            (part.form == Form::call and part.function->is_constructor());
  return part.form <= Form::string or (only_gathers and std::ranges::all_of(part.parts, is_literal));
}

/// Gathers the parts that are only a step on the way to a field, such as `mov.from` in `mov.from.type`.
void add_implied_parts(const Expression& expression, std::set<const Expression*>& implied) {
  if (expression.form == Form::field and expression.parts[0].form == Form::field)
    implied.insert(expression.parts.data());
  for (const Expression& part : expression.parts) add_implied_parts(part, implied);
}

/// A report shows the position and the move anyway, and a connective's value follows from those of its operands.
bool is_worth_showing(const Part& part) {
  const Form form = part.expression->form;
  const bool is_connective =
      form == Form::not_ or form == Form::and_ or form == Form::or_ or form == Form::implies or form == Form::let;
  const bool is_a_whole_position = part.value.native<Game>() != nullptr or part.value.native<Board>() != nullptr or
                                   part.value.native<BoardState>() != nullptr;
  return not(is_literal(*part.expression) or is_connective or is_a_whole_position or form == Form::variable or
             (form == Form::position and part.expression->uses(PositionName::mov)));
}

}  // namespace

Assertion::Assertion(std::string name, std::string_view text)
    : name_{std::move(name)},
      reading_{read(text, Subject::position_or_move)},
      is_about_a_move_{reading_.expression.is_about_a_move()},
      premise_{premise_of(reading_.expression)} {
  if (overlap(reading_.type, {Kind::boolean})) return;
  const std::vector<Token> tokens = tokens_of(text, TreeMarks::refused);
  throw Mistake{"this must be true or false, but is of the type " + text_of(reading_.type),
                {tokens.front().span.begin, tokens.back().span.end}};
}

bool Assertion::is_true(const Expression& expression, const Situation& situation, std::vector<Part>* parts) const {
  try {
    return evaluate(expression, situation, parts).truth();
  } catch (const Mistake& mistake) { throw PointedMistake{name_ + ": ", mistake, text()}; }
}

std::optional<bool> Assertion::truth_in(const Situation& situation) const {
  try {
    return is_true(expression(), situation);
  } catch (const contracts::Violation&) { return std::nullopt; }
}

bool Assertion::applies_in(const Situation& situation) const {
  try {
    return not premise_ or is_true(*premise_, situation);
  } catch (const contracts::Violation&) { return false; }
}

Evaluation Assertion::evaluated_in(const Situation& situation) const {
  Evaluation evaluation;
  std::vector<Part> parts;
  try {
    is_true(expression(), situation, &parts);
  } catch (const contracts::Violation& violation) { evaluation.violation = violation; }
  std::set<const Expression*> implied{&expression()};
  add_implied_parts(expression(), implied);
  std::set<std::pair<std::string, std::string>> shown;
  for (const Part& part : parts) {
    if (implied.contains(part.expression) or not is_worth_showing(part)) continue;
    const ShownPart line{std::string{reading_.text_of(*part.expression)}, short_text(catalogue::term_for(part.value))};
    if (shown.emplace(line.text, line.value).second) evaluation.parts.push_back(line);
  }
  return evaluation;
}

}  // namespace chess_spec::detail::expressions
