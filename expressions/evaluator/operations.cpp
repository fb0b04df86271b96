#include "chess_spec/expressions/evaluator/operations.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/limits.hpp"
#include "chess_spec/expressions/evaluator/situation.hpp"
#include "chess_spec/expressions/values/primitives.hpp"
#include "chess_spec/expressions/values/records.hpp"
#include "chess_spec/expressions/values/typed_values.hpp"
#include "chess_spec/expressions/values/value.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::expressions {
namespace {

constexpr std::int64_t no_limit = std::numeric_limits<std::int64_t>::max();

// Numbers

Value arithmetic(const Expression& operation, std::int64_t a, std::int64_t b) {
  const Form form = operation.form;
  const bool divides = form == Form::div or form == Form::mod or form == Form::rem;
  if (divides and b == 0) contracts::fail(contracts::Kind::type, operation.name, "the divisor is zero");
  std::int64_t result = 0;
  bool overflows = false;
  switch (form) {
    case Form::plus: overflows = __builtin_add_overflow(a, b, &result); break;
    case Form::minus: overflows = __builtin_sub_overflow(a, b, &result); break;
    case Form::times: overflows = __builtin_mul_overflow(a, b, &result); break;
    case Form::div: result = a / b; break;
    case Form::rem: result = a % b; break;
    default:  // mod has the sign of the divisor
      result = a % b;
      if (result != 0 and (result < 0) != (b < 0)) result += b;
  }
  // With the least number left out, no negation or division overflows.
  if (overflows or result < -no_limit) refuse(limits::too_large_a_number, operation.span);
  return Value::integer(result);
}

Value range_of(std::int64_t first, std::int64_t last, Span span) {
  std::vector<Value> numbers;
  if (first <= last) {
    const std::uint64_t distance = static_cast<std::uint64_t>(last) - static_cast<std::uint64_t>(first);
    if (distance >= limits::elements) refuse(limits::too_many_elements, span);
    for (std::uint64_t i = 0; i <= distance; ++i)
      numbers.push_back(Value::integer(first + static_cast<std::int64_t>(i)));
  }
  return Value::set(set_with(std::move(numbers)));
}

// Sets

bool is_subset(const Value& a, const Value& b) { return (a.elements() - b.elements()).empty(); }

// Sequences. A history stays the model's own sequence, of which the prover can read some parts and not others.

[[noreturn]] void fail_on_sequence(const char* operation, const char* cause) {
  contracts::fail(contracts::Kind::sequence, operation, cause);
}

Value head_of(const Value& sequence) {
  if (const auto* const history = sequence.native<History>()) return to_value(hd(*history));
  if (sequence.entries()->empty()) fail_on_sequence("hd", "the sequence is empty");
  return sequence.entries()->front();
}

Value tail_of(const Value& sequence) {
  if (const auto* const history = sequence.native<History>()) return to_value(tl(*history));
  const auto entries = sequence.entries();
  if (entries->empty()) fail_on_sequence("tl", "the sequence is empty");
  return Value::sequence({entries->begin() + 1, entries->end()});
}

Value elements_of_sequence(const Value& sequence) {
  if (const auto* const history = sequence.native<History>())
    return to_value(image(*history, [](const Move& mov) { return mov; }));
  return Value::set(set_with(*sequence.entries()));
}

std::int64_t length_up_to(const Value& sequence, std::int64_t most) {
  if (const auto* const history = sequence.native<History>()) return len_up_to(*history, most);
  return std::min<std::int64_t>(std::ssize(*sequence.entries()), most);
}

Value entry_of(const Value& sequence, std::int64_t index) {
  if (length_up_to(sequence, std::max<std::int64_t>(index, 0)) < index or index < 1)
    fail_on_sequence("sequence application", "the index is outside the sequence");
  if (sequence.native<History>() == nullptr) return sequence.entries()->at(static_cast<std::size_t>(index - 1));
  History rest = *sequence.native<History>();
  for (; index > 1; --index) rest = tl(rest);
  return to_value(hd(rest));
}

Value concatenation_of(const Value& a, const Value& b, Span span) {
  std::vector<Value> entries = *a.entries();
  const auto* const history = b.native<History>();
  const auto is_a_move = [](const Value& v) {
    return v.kind() == Kind::record and &v.record_type() == &record_type_of<Move>();
  };
  if (history != nullptr and std::ranges::all_of(entries, is_a_move)) {
    History longer = *history;
    std::ranges::reverse(entries);
    for (const Value& entry : entries) longer = cons(from_value<Move>(entry), longer);
    return to_value(longer);
  }
  const auto more = b.entries();
  if (entries.size() + more->size() > limits::elements) refuse(limits::too_many_elements, span);
  entries.insert(entries.end(), more->begin(), more->end());
  return Value::sequence(std::move(entries));
}

// Records and tuples

Value field_of(const Value& record, const std::string& name) {
  const Field* const field = record.record_type().field(name);
  if (field == nullptr) fail_as_no('.' + name, record);
  return field->of(record);
}

Value part_of(const Value& tuple, std::int64_t number) {
  if (number < 1 or number > std::ssize(tuple.parts()))
    contracts::fail(contracts::Kind::type, ".#" + std::to_string(number), "the tuple has no such part");
  return tuple.parts()[static_cast<std::size_t>(number - 1)];
}

}  // namespace

void refuse(const char* why, Span where) {
  give_up_if_proving(why);
  throw Mistake{why, where};
}

Value limited(Set<Value> set, Span span) {
  if (most_members(set) > limits::elements) refuse(limits::too_many_elements, span);
  return Value::set(std::move(set));
}

std::int64_t size_up_to(const Expression& operation, const Value& collection, std::int64_t most,
                        const Situation& situation) {
  if (operation.form == Form::len) return length_up_to(collection, most);
  const auto* const state = collection.native<BoardState>();
  if (state != nullptr and situation.game != nullptr)
    return pieces_up_to(*state, situation.game->board.board_state, most);
  return card_up_to(collection.elements(), most);
}

Value result_of(const Expression& operation, const Value& operand) {
  switch (operation.form) {
    case Form::field: return field_of(operand, operation.name);
    case Form::selection: return part_of(operand, operation.number);
    case Form::not_: return Value::boolean(not operand.truth());
    case Form::positive: return Value::integer(operand.number());
    case Form::negative: return Value::integer(-operand.number());
    case Form::abs: return Value::integer(std::max(operand.number(), -operand.number()));
    case Form::hd: return head_of(operand);
    case Form::tl: return tail_of(operand);
    case Form::elems: return elements_of_sequence(operand);
    case Form::inds: return range_of(1, length_up_to(operand, no_limit), operation.span);
    default: {  // dunion
      const auto elements = [](const Value& set) { return set.elements(); };
      return limited(union_over(operand.elements(), elements, [](std::size_t /*so_far*/) {}), operation.span);
    }
  }
}

Value result_of(const Expression& operation, const Value& left, const Value& right) {
  switch (operation.form) {
    case Form::index: return entry_of(left, right.number());
    case Form::range: return range_of(left.number(), right.number(), operation.span);
    case Form::iff: return Value::boolean(left.truth() == right.truth());
    case Form::equal: return Value::boolean(are_equal(left, right));
    case Form::unequal: return Value::boolean(not are_equal(left, right));
    case Form::less: return Value::boolean(left.number() < right.number());
    case Form::at_most: return Value::boolean(left.number() <= right.number());
    case Form::greater: return Value::boolean(left.number() > right.number());
    case Form::at_least: return Value::boolean(left.number() >= right.number());
    case Form::in_set: return Value::boolean(right.elements().contains(left));
    case Form::not_in_set: return Value::boolean(not right.elements().contains(left));
    case Form::subset: return Value::boolean(is_subset(left, right));
    case Form::psubset: return Value::boolean(is_subset(left, right) and not is_subset(right, left));
    case Form::union_: return limited(left.elements() | right.elements(), operation.span);
    case Form::inter: return Value::set(left.elements() & right.elements());
    case Form::difference: return Value::set(left.elements() - right.elements());
    case Form::concatenation: return concatenation_of(left, right, operation.span);
    default: return arithmetic(operation, left.number(), right.number());
  }
}

}  // namespace chess_spec::detail::expressions
