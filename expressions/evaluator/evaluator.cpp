#include "chess_spec/expressions/evaluator/evaluator.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/expressions/catalogue/function.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/limits.hpp"
#include "chess_spec/expressions/evaluator/operations.hpp"
#include "chess_spec/expressions/evaluator/situation.hpp"
#include "chess_spec/expressions/values/primitives.hpp"
#include "chess_spec/expressions/values/typed_values.hpp"
#include "chess_spec/expressions/values/value.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::expressions {
namespace {

/// The innermost variable, and through it the others. Nothing is assigned, since the prover runs a quantifier's body in
/// an order of its own.
struct Scope {
  Value value = {};
  const Scope* outer = nullptr;
  std::uint64_t combinations = 1;  ///< of the bindings so far
};

/// One variable of a quantifier or a comprehension.
struct Binding {
  Value set;
  const Expression* name;
};
using Bindings = std::span<const Binding>;

bool is_a_size(const Expression& expression) { return expression.form == Form::card or expression.form == Form::len; }

class Evaluator {
 public:
  Evaluator(const Expression& whole, const Situation& situation, std::vector<Part>* parts)
      : whole_{whole}, situation_{situation}, parts_{parts} {}

  Value value(const Expression& expression, const Scope& scope) {
    Value result = value_by_form(expression, scope);
    if (parts_ != nullptr) parts_->push_back({&expression, result});
    return result;
  }

 private:
  bool truth(const Expression& expression, const Scope& scope) {
    return joined([&] { return value(expression, scope).truth(); });
  }

  std::vector<Value> values(std::span<const Expression> expressions, const Scope& scope) {
    std::vector<Value> all;
    all.reserve(expressions.size());
    for (const Expression& expression : expressions) all.push_back(value(expression, scope));
    return all;
  }

  Value value_by_form(const Expression& expression, const Scope& scope) {
    const std::vector<Expression>& parts = expression.parts;
    switch (expression.form) {
      case Form::nil: return {};
      case Form::boolean: return Value::boolean(expression.number != 0);
      case Form::integer: return Value::integer(expression.number);
      case Form::character: return Value::character(expression.name.front());
      case Form::quote: return Value::quote(expression.name);
      case Form::string: return Value::string(expression.name);
      case Form::variable: return variable(expression.number, scope);
      case Form::position: return position(static_cast<PositionName>(expression.number));
      case Form::call: return call(expression, scope);
      case Form::changed: return changed(expression, scope);
      case Form::tuple: return Value::tuple(values(parts, scope));
      case Form::sequence: return Value::sequence(values(parts, scope));
      case Form::set: return Value::set(set_with(values(parts, scope)));
      case Form::and_: return Value::boolean(truth(parts[0], scope) and truth(parts[1], scope));
      case Form::or_: return Value::boolean(truth(parts[0], scope) or truth(parts[1], scope));
      case Form::implies: return Value::boolean(not truth(parts[0], scope) or truth(parts[1], scope));
      case Form::if_: return value(truth(parts[0], scope) ? parts[1] : parts[2], scope);
      case Form::let: return value(parts[1], {value(parts[0], scope), &scope, scope.combinations});
      case Form::forall: return Value::boolean(not is_ever(false, parts.back(), bindings(expression, scope), scope));
      case Form::exists: return Value::boolean(is_ever(true, parts.back(), bindings(expression, scope), scope));
      case Form::exists1:
      case Form::iota: return unique(expression, scope);
      case Form::comprehension: return comprehension(expression, /*of_sets=*/false, scope);
      case Form::dunion: return distributed_union(expression, scope);
      case Form::card:
      case Form::len: return Value::integer(size_up_to(expression, value(parts[0], scope), INT64_MAX, situation_));
      case Form::equal:
      case Form::unequal:
      case Form::less:
      case Form::at_most:
      case Form::greater:
      case Form::at_least: return comparison(expression, scope);
      default: return operation(expression, scope);
    }
  }

  Value operation(const Expression& expression, const Scope& scope) {
    const Value first = value(expression.parts[0], scope);
    if (expression.parts.size() == 1) return result_of(expression, first);
    return result_of(expression, first, value(expression.parts[1], scope));
  }

  /// A `card` or a `len` is counted only until it passes the number that it is compared with. That gives the same
  /// answer, and keeps the prover's formulas small. To show the parts, though, it is counted in full.
  Value comparison(const Expression& expression, const Scope& scope) {
    const Expression& left = expression.parts[0];
    const Expression& right = expression.parts[1];
    if (parts_ != nullptr or not(is_a_size(left) or is_a_size(right))) return operation(expression, scope);
    const auto size_near = [&](const Expression& size, const Value& collection, const Value& other) {
      const std::int64_t bound = other.kind() == Kind::integer ? other.number() : 0;
      return Value::integer(
          size_up_to(size, collection, std::clamp<std::int64_t>(bound, 0, INT32_MAX) + 1, situation_));
    };
    if (is_a_size(left)) {
      const Value collection = value(left.parts[0], scope);
      const Value other = value(right, scope);
      return result_of(expression, size_near(left, collection, other), other);
    }
    const Value other = value(left, scope);
    return result_of(expression, other, size_near(right, value(right.parts[0], scope), other));
  }

  static Value variable(std::int64_t bound_after_it, const Scope& scope) {
    return bound_after_it == 0 ? scope.value : variable(bound_after_it - 1, *scope.outer);
  }

  Value position(PositionName name) {
    const auto work_out = [&] { return value_of(name, situation_); };
    return name == PositionName::next ? next_.get(work_out) : work_out();
  }

  Value call(const Expression& expression, const Scope& scope) {
    if (expression.function == nullptr) {
      give_up_if_proving("the prover cannot follow " + expression.name +
                         ". It follows the moves, is_checkmate and is_stalemate; check --assert tests the rest");
    }
    std::optional<contracts::Observing> unobserved{std::in_place, nullptr};
    const std::vector<Value> arguments = values(expression.parts, scope);
    if (not expression.function->is_constructor() or &expression == &whole_) unobserved.reset();
    try {
      return expression.function->call(situation_.rules, arguments);
    } catch (const ArgumentTooLarge& error) { refuse(error.what(), expression.span); }
  }

  Value changed(const Expression& expression, const Scope& scope) {
    const auto name = static_cast<PositionName>(expression.parts[0].number);
    Set<Value> set = position(name == PositionName::obstacles ? name : PositionName::state).elements();
    for (const Expression& change : std::span{expression.parts}.subspan(1)) {
      const Value element = value(change.parts[0], scope);
      if (change.form == Form::removal and not set.contains(element))
        refuse("what is to be taken off is not there", change.span);
      set = change.form == Form::removal ? set - Set{element} : set | Set{element};
    }
    return with_set(name, Value::set(set), situation_);
  }

  // Bindings

  std::vector<Binding> bindings(const Expression& whole, const Scope& scope) {
    std::vector<Binding> all;
    std::uint64_t combinations = scope.combinations;
    for (const Expression& binding : whole.parts) {
      if (binding.form != Form::binding) break;
      const Value set = value(binding.parts[0], scope);
      for (const Expression& name : std::span{binding.parts}.subspan(1)) {
        all.push_back({set, &name});
        combinations *= most_members(set.elements());
        if (combinations > limits::combinations) refuse(limits::too_many_combinations, binding.span);
      }
    }
    return all;
  }

  /// Gives what `body` makes of the scope in which the variable is that element. The parts that it evaluates are kept
  /// only if `settles` is true of its result, or if it throws.
  auto with(const Binding& binding, const Value& element, const Scope& scope, const auto& body, const auto& settles) {
    const std::size_t parts_before = parts_ == nullptr ? 0 : parts_->size();
    if (parts_ != nullptr) parts_->push_back({binding.name, element});
    auto result = body(Scope{element, &scope, scope.combinations * most_members(binding.set.elements())});
    if (parts_ != nullptr and not settles(result)) parts_->resize(parts_before);
    return result;
  }
  static constexpr auto if_true = [](bool found) { return found; };
  static constexpr auto never = [](const auto& /*result*/) { return false; };

  /// Whether the predicate has the `wanted` value for some choice of the variables.
  bool is_ever(bool wanted, const Expression& predicate, Bindings unbound, const Scope& scope) {
    if (unbound.empty()) return value(predicate, scope).truth() == wanted;
    const auto rest = [&](const Scope& inner) { return is_ever(wanted, predicate, unbound.subspan(1), inner); };
    return exists(unbound[0].set.elements(), [&](const Value& e) { return with(unbound[0], e, scope, rest, if_true); });
  }

  /// `exists1` or `iota`
  Value unique(const Expression& expression, const Scope& scope) {
    const Binding binding = bindings(expression, scope).front();
    const auto holds = [&](const Scope& inner) { return value(expression.parts.back(), inner).truth(); };
    const auto fits = [&](const Value& element) { return with(binding, element, scope, holds, never); };
    if (expression.form == Form::iota) return iota(binding.set.elements(), fits);
    return Value::boolean(exists1(binding.set.elements(), fits));
  }

  /// With `of_sets` it gives the union of its elements instead.
  Value comprehension(const Expression& expression, bool of_sets, const Scope& scope) {
    return Value::set(gathered(expression, of_sets, bindings(expression, scope), scope));
  }
  Set<Value> gathered(const Expression& expression, bool of_sets, Bindings unbound, const Scope& scope) {
    if (unbound.empty()) {
      if (not truth(expression.parts.end()[-2], scope)) return {};
      const Value element = value(expression.parts.back(), scope);
      return of_sets ? element.elements() : Set{element};
    }
    const auto rest = [&](const Scope& inner) { return gathered(expression, of_sets, unbound.subspan(1), inner); };
    const auto check_size = [&](std::size_t size) {
      if (size > limits::elements) refuse(limits::too_many_elements, expression.span);
    };
    return union_over(
        unbound[0].set.elements(), [&](const Value& e) { return with(unbound[0], e, scope, rest, never); }, check_size);
  }

  /// The prover cannot make a set of sets whose members are unknown, so one that is written here is not made.
  Value distributed_union(const Expression& expression, const Scope& scope) {
    const Expression& sets = expression.parts[0];
    if (sets.form == Form::comprehension) return comprehension(sets, /*of_sets=*/true, scope);
    if (sets.form != Form::set) return operation(expression, scope);
    Set<Value> all;
    for (const Value& set : values(sets.parts, scope)) all = all | set.elements();
    return limited(all, expression.span);
  }

  const Expression& whole_;
  const Situation& situation_;
  std::vector<Part>* parts_;
  Lazy<Value> next_;
};

}  // namespace

Value evaluate(const Expression& expression, const Situation& situation, std::vector<Part>* parts) {
  return Evaluator{expression, situation, parts}.value(expression, {});
}

}  // namespace chess_spec::detail::expressions
