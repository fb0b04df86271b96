#include "chess_spec/expressions/evaluator/typing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/values/records.hpp"
#include "chess_spec/expressions/values/type.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::detail::expressions {
namespace {

Type union_of(std::span<const Typed> operands) {
  Type all;
  for (const Typed& operand : operands) all = either(all, operand.type);
  return all;
}

/// The quotes that a value of the type may be or hold.
std::vector<std::string> quotes_in(const Type& type) {
  if (type.kind == Kind::quote) return {text_of(type)};
  std::vector<std::string> all;
  for (const Type& part : type.parts) {
    for (const std::string& quote : quotes_in(part)) all.push_back(quote);
  }
  return all;
}

/// "; did you mean <knight>?", if a quote of `given` is a slip for one of `wanted`.
std::string quote_meant(const Type& given, const Type& wanted) {
  const std::vector<std::string> known = quotes_in(wanted);
  for (const std::string& quote : quotes_in(given)) {
    if (not in_elems(quote, known)) return support::suggestion(quote, known);
  }
  return "";
}

/// In `turn in set {<white>, <blak>}` the types overlap, and yet one element can never be meant.
std::optional<Type> stray_quote(const Type& given, const Type& wanted) {
  const bool is_listed = given.kind == Kind::either and given.alias.empty();
  if (not is_listed or wanted.alias.empty()) return std::nullopt;
  for (const Type& part : given.parts) {
    if (part.kind == Kind::quote and not overlap(part, wanted)) return part;
  }
  return std::nullopt;
}

/// The type, cut short if it is long.
std::string brief(const Type& type) {
  constexpr std::size_t longest = 60;
  const std::string text = text_of(type);
  return text.size() > longest ? text.substr(0, longest) + "..." : text;
}

}  // namespace

std::string Typing::described(const Typed& operand) const {
  const std::string_view text = text_.substr(operand.span.begin, operand.span.end - operand.span.begin);
  if (operand.type.kind == Kind::quote or operand.type.kind == Kind::nil)
    return fmt::format("{} is given", text_of(operand.type));
  return fmt::format("{} is of the type {}", support::excerpt(text), brief(operand.type));
}

void Typing::refuse(std::string_view user, const std::string& wanted, const Typed& operand) const {
  throw Mistake{fmt::format("{} needs {}, but {}", user, wanted, described(operand)), operand.span};
}

void Typing::need(const Type& type, std::string_view user, const Typed& operand) const {
  if (not overlap(type, operand.type)) refuse(user, "the type " + brief(type), operand);
}

Type Typing::elements_in(Kind collection, std::string_view user, const Typed& operand) const {
  const std::optional<Type> elements = elements_of(operand.type, collection);
  if (not elements) refuse(user, collection == Kind::set ? "a set" : "a sequence", operand);
  return *elements;
}

/// `compared` is the part of the right operand's type that must go with the left one's.
void Typing::need_overlap(const Expression& comparison, const Typed& left, const Typed& right,
                          const Type& compared) const {
  if (const auto quote = stray_quote(compared, left.type)) {
    throw Mistake{fmt::format("{} is no {}{}", text_of(*quote), brief(left.type), quote_meant(*quote, left.type)),
                  right.span};
  }
  if (overlap(left.type, compared)) return;
  const bool blames_left = left.type.kind == Kind::quote;
  throw Mistake{
      fmt::format("the two sides of {} do not go together: {}, and {}{}", comparison.name, described(left),
                  described(right), blames_left ? quote_meant(left.type, compared) : quote_meant(compared, left.type)),
      blames_left ? left.span : right.span};
}

Type Typing::of_field(const Expression& field, const Typed& record) const {
  if (record.type.kind == Kind::unknown) return {};
  std::optional<Type> type;
  std::vector<std::string> known;
  for (const Type& alternative : alternatives_of(record.type)) {
    if (alternative.kind != Kind::record) continue;
    for (const Field& candidate : record_named(alternative.name).fields) {
      if (candidate.name == field.name) type = either(type.value_or(Type{}), candidate.type);
      known.emplace_back(candidate.name);
    }
  }
  if (type) return *type;
  if (known.empty()) refuse('.' + field.name, "a record", record);
  const std::string nearest = support::suggestion(field.name, known);
  throw Mistake{fmt::format("{} has no field {}{}", brief(record.type), support::excerpt(field.name),
                            nearest.empty() ? "; it has " + support::listed(known) : nearest),
                {field.span.end - field.name.size(), field.span.end}};
}

Type Typing::of_selection(const Expression& selection, const Typed& tuple) const {
  if (tuple.type.kind == Kind::unknown) return {};
  std::optional<Type> type;
  for (const Type& alternative : alternatives_of(tuple.type)) {
    if (alternative.kind == Kind::tuple and selection.number >= 1 and selection.number <= std::ssize(alternative.parts))
      type = either(type.value_or(Type{}), alternative.parts[static_cast<std::size_t>(selection.number - 1)]);
  }
  if (not type) refuse(fmt::format(".#{}", selection.number), "a tuple with such a part", tuple);
  return *type;
}

Type Typing::of_set_operator(const Expression& expression, const Typed& left, const Typed& right) const {
  const Type left_elements = elements_in(Kind::set, expression.name, left);
  const Type right_elements = elements_in(Kind::set, expression.name, right);
  if (expression.form == Form::union_) return set_of(either(left_elements, right_elements));
  need_overlap(expression, left, right, set_of(right_elements));
  const bool compares = expression.form == Form::subset or expression.form == Form::psubset;
  return compares ? Type{Kind::boolean} : set_of(left_elements);
}

Type Typing::of(const Expression& expression, std::span<const Typed> operands) const {
  using enum Form;
  static const Type truth{Kind::boolean};
  static const Type number{Kind::integer};
  const std::string& word = expression.name;
  const auto taking = [&](const Type& each, const Type& result) {
    for (const Typed& operand : operands) need(each, expression.form == range ? "a range" : word, operand);
    return result;
  };
  const auto entries_in = [&](const Typed& operand) { return elements_in(Kind::sequence, word, operand); };
  switch (expression.form) {
    case nil: return {Kind::nil};
    case boolean: return truth;
    case integer: return number;
    case character: return {Kind::character};
    case quote: return {Kind::quote, word};
    case string: return seq_of({Kind::character});
    case tuple:
      if (operands.size() < 2) throw Mistake{"a tuple has two parts or more", expression.span};
      return {Kind::tuple, "", seq_image(operands, &Typed::type)};
    case sequence: return seq_of(union_of(operands));
    case set: return set_of(union_of(operands));
    case range: return taking(number, set_of(number));
    case index: need(number, "an index", operands[1]); return elements_in(Kind::sequence, "an index", operands[0]);
    case field: return of_field(expression, operands[0]);
    case selection: return of_selection(expression, operands[0]);
    case not_:
    case and_:
    case or_:
    case implies:
    case iff: return taking(truth, truth);
    case equal:
    case unequal:
      // VDMJ lets any two values be compared. Where the model is concerned, a comparison that cannot be true is a slip.
      if (operands[0].is_of_the_model or operands[1].is_of_the_model)
        need_overlap(expression, operands[0], operands[1], operands[1].type);
      return truth;
    case less:
    case at_most:
    case greater:
    case at_least: return taking(number, truth);
    case in_set:
    case not_in_set:
      need_overlap(expression, operands[0], operands[1], elements_in(Kind::set, word, operands[1]));
      return truth;
    case subset:
    case psubset:
    case union_:
    case inter:
    case difference: return of_set_operator(expression, operands[0], operands[1]);
    case concatenation: {
      const Type first = entries_in(operands[0]);
      return seq_of(either(first, entries_in(operands[1])));
    }
    case card: static_cast<void>(elements_in(Kind::set, word, operands[0])); return number;
    case dunion: {
      const std::optional<Type> inner = elements_of(elements_in(Kind::set, word, operands[0]), Kind::set);
      if (not inner) refuse(word, "a set of sets", operands[0]);
      return set_of(*inner);
    }
    case hd: return entries_in(operands[0]);
    case tl: return seq_of(entries_in(operands[0]));
    case len: entries_in(operands[0]); return number;
    case elems: return set_of(entries_in(operands[0]));
    case inds: entries_in(operands[0]); return set_of(number);
    case if_: need(truth, word, operands[0]); return union_of(operands.subspan(1));
    default: return taking(number, number);
  }
}

const catalogue::Function& Typing::function_of(const Expression& call, std::span<const Typed> arguments) const {
  const std::vector<const catalogue::Function*>& overloads = catalogue::overloads_of(call.name);
  std::string fault = "the number of arguments is wrong";
  Span place = call.span;
  for (const catalogue::Function* function : overloads) {
    if (function->parameters.size() != arguments.size()) continue;
    const auto fits = [](const Typed& argument, const Type& type) { return overlap(argument.type, type); };
    const auto [argument, type] = std::ranges::mismatch(arguments, function->parameter_types, fits);
    if (argument == arguments.end()) return *function;
    fault =
        fmt::format("{}, which is no {}{}", described(*argument), text_of(*type), quote_meant(argument->type, *type));
    place = argument->span;
  }
  for (const catalogue::Function* function : overloads)
    fault += (fault.ends_with('?') ? " " : "; ") + function->signature();
  throw Mistake{fault, place};
}

}  // namespace chess_spec::detail::expressions
