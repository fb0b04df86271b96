#include "chess_spec/expressions/evaluator/checker.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/expressions/catalogue/function.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/function_names.hpp"
#include "chess_spec/expressions/evaluator/limits.hpp"
#include "chess_spec/expressions/evaluator/typing.hpp"
#include "chess_spec/expressions/values/type.hpp"
#include "chess_spec/expressions/values/typed_values.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::detail::expressions {
namespace {

struct Name {
  std::string text;
  Type type;
  bool is_of_the_model = true;
};

/// In the order of PositionName.
const std::vector<Name>& position_names() {
  static const std::vector<Name> all{{"game", type_of<Game>()},        {"board", type_of<Board>()},
                                     {"state", type_of<BoardState>()}, {"obstacles", type_of<ObstacleSet>()},
                                     {"history", type_of<History>()},  {"scoresheet", type_of<Scoresheet>()},
                                     {"turn", type_of<Color>()},       {"mov", type_of<Move>()},
                                     {"next", type_of<Game>()}};
  return all;
}

std::size_t size_of(const Type& type) {
  std::size_t size = 1;
  for (const Type& part : type.parts) size += size_of(part);
  return size;
}

/// The number of elements of a range whose ends are written as numbers. Of any other set it says 1, since that size is
/// checked when the expression runs.
std::uint64_t written_size_of(const Expression& set) {
  if (set.form != Form::range or set.parts[0].form != Form::integer or set.parts[1].form != Form::integer) return 1;
  return set.parts[1].number < set.parts[0].number
             ? 0
             : static_cast<std::uint64_t>(set.parts[1].number - set.parts[0].number) + 1;
}

class Checker {
 public:
  Checker(std::string_view text, Subject subject) : typing_{text}, subject_{subject} {}

  Typed check(Expression& expression) {
    Typed typed = check_form(expression);
    // A few definitions, each of which uses the last one twice, could make a type without end.
    constexpr std::size_t largest_type = 2000;
    if (size_of(typed.type) > largest_type) throw Mistake{"the type of this is too large", expression.span};
    if (written_size_of(expression) > limits::elements) throw Mistake{limits::too_many_elements, expression.span};
    return typed;
  }

 private:
  Typed check_form(Expression& expression) {
    switch (expression.form) {
      case Form::name: return check_name(expression);
      case Form::call: return check_call(expression);
      case Form::changed: return check_changes(expression);
      case Form::let: return check_let(expression);
      case Form::forall:
      case Form::exists:
      case Form::exists1:
      case Form::iota:
      case Form::comprehension: return check_bound(expression);
      default: break;
    }
    const std::vector<Typed> operands = check_parts(expression);
    return {typing_.of(expression, operands), expression.span, std::ranges::any_of(operands, &Typed::is_of_the_model)};
  }

  std::vector<Typed> check_parts(Expression& expression) {
    std::vector<Typed> parts;
    for (Expression& part : expression.parts) parts.push_back(check(part));
    return parts;
  }

  [[nodiscard]] bool is_a_value(const std::string& name) const {
    return std::ranges::count(variables_, name, &Name::text) + std::ranges::count(position_names(), name, &Name::text) >
           0;
  }

  [[noreturn]] void refuse_name(const Expression& expression) const {
    std::vector<std::string> known = seq_image(variables_, &Name::text);
    for (const Name& name : position_names()) known.push_back(name.text);
    const Span span{expression.span.begin,
                    std::min(expression.span.begin + expression.name.size(), expression.span.end)};
    throw Mistake{complaint_about_name(expression.name, known), span};
  }

  Typed check_name(Expression& name) const {
    const auto variable = std::ranges::find(variables_.rbegin(), variables_.rend(), name.name, &Name::text);
    if (variable != variables_.rend()) {
      name.form = Form::variable;
      name.number = variable - variables_.rbegin();
      return {variable->type, name.span, variable->is_of_the_model};
    }
    const auto known = std::ranges::find(position_names(), name.name, &Name::text);
    if (known == position_names().end()) {
      if (functions_named(name.name).empty()) refuse_name(name);
      throw Mistake{fmt::format("{0} is a function: write {0}(...)", name.name), name.span};
    }
    name.form = Form::position;
    name.number = known - position_names().begin();
    if (name.is_about_a_move() and subject_ == Subject::position) {
      throw Mistake{name.name +
                        " has a value only in an assertion. Here, write let mov = Pe2>Pe4, next = "
                        "Play`after(game, mov) in ...",
                    name.span};
    }
    return {known->type, name.span, true};
  }

  Typed check_call(Expression& call) {
    const Span name_span{call.span.begin, call.span.begin + call.name.size()};
    if (is_a_value(call.name)) {
      if (call.parts.size() != 1)
        throw Mistake{call.name + " is no function, and a sequence takes one index", call.span};
      call.form = Form::index;
      call.parts.insert(call.parts.begin(), {Form::name, name_span, call.name});
      return check(call);
    }
    const std::vector<std::string> names = functions_named(call.name);
    if (names.empty()) refuse_name(call);
    if (names.size() > 1)
      throw Mistake{fmt::format("{} needs its class: there are {}", call.name, support::listed(names)), name_span};
    call.name = names.front();
    std::vector<Typed> arguments = check_parts(call);
    // In Chess960 only the pieces tell a castling from a king's step. If they are left out, they are the position's.
    if (call.name == "FIDE`is_castling" and arguments.size() == 1) {
      call.parts.insert(call.parts.begin(), {Form::position, {}, "state", static_cast<int>(PositionName::state)});
      arguments.insert(arguments.begin(), {type_of<BoardState>(), {}});
    }
    call.function = &typing_.function_of(call, arguments);
    return {call.function->result_type, call.span, true};
  }

  Typed check_changes(Expression& changed) {
    using enum PositionName;
    Expression& name = changed.parts.front();
    const Typed whole = check(name);
    if (not(name.uses(game) or name.uses(board) or name.uses(state) or name.uses(obstacles)))
      throw Mistake{"only game, board, state and obstacles take changes in brackets; an index has round ones",
                    name.span};
    const Type element = name.uses(obstacles) ? type_of<Obstacle>() : type_of<Piece>();
    for (Expression& change : std::span{changed.parts}.subspan(1))
      typing_.need(element, "a change", check(change.parts.front()));
    return {whole.type, changed.span, true};
  }

  Typed check_let(Expression& let) {
    const Typed value = check(let.parts[0]);
    variables_.push_back({let.name, value.type, value.is_of_the_model});
    const Typed body = check(let.parts[1]);
    variables_.pop_back();
    return {body.type, let.span, body.is_of_the_model};
  }

  /// The variables of a quantifier or a comprehension. No binding's set sees those of another.
  std::vector<Name> names_bound_by(Expression& whole) {
    std::vector<Name> names;
    std::uint64_t combinations = combinations_;
    for (Expression& binding : whole.parts) {
      if (binding.form != Form::binding) break;
      const Typed set = check(binding.parts.front());
      const Type element = typing_.elements_in(Kind::set, "a binding", set);
      for (const Expression& name : std::span{binding.parts}.subspan(1)) {
        if (std::ranges::count(names, name.name, &Name::text) > 0)
          throw Mistake{name.name + " is bound twice", name.span};
        names.push_back({name.name, element, set.is_of_the_model});
        combinations *= written_size_of(binding.parts.front());
        if (combinations > limits::combinations) throw Mistake{limits::too_many_combinations, binding.span};
      }
    }
    combinations_ = combinations;
    return names;
  }

  Typed check_bound(Expression& whole) {
    const std::uint64_t outer_combinations = combinations_;
    const std::vector<Name> names = names_bound_by(whole);
    variables_.insert(variables_.end(), names.begin(), names.end());
    const bool has_element = whole.form == Form::comprehension;
    Typed result{{Kind::boolean}, whole.span, std::ranges::any_of(names, &Name::is_of_the_model)};
    if (has_element) {
      const Typed element = check(whole.parts.back());
      result = {set_of(element.type), whole.span, result.is_of_the_model or element.is_of_the_model};
    }
    typing_.need({Kind::boolean}, "what follows &", check(whole.parts.end()[has_element ? -2 : -1]));
    if (whole.form == Form::iota) result.type = names.front().type;
    variables_.resize(variables_.size() - names.size());
    combinations_ = outer_combinations;
    return result;
  }

  Typing typing_;
  Subject subject_;
  std::vector<Name> variables_;     ///< those in scope, the innermost last
  std::uint64_t combinations_ = 1;  ///< of the bindings around this place, as far as the text shows
};

}  // namespace

Typed check(Expression& expression, std::string_view text, Subject subject) {
  return Checker{text, subject}.check(expression);
}

}  // namespace chess_spec::detail::expressions
