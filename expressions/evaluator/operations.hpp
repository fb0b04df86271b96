#pragma once

// What each operator does with the values of its operands. Like the model, its source is compiled twice.

#include <cstdint>

#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/situation.hpp"
#include "chess_spec/expressions/values/value.hpp"
#include "chess_spec/spec/vdm/collections.hpp"

namespace chess_spec::detail::expressions {

/// For a field, a selection, an index, a range, or an operator but `card` and `len`. Throws a Violation for one of
/// VDM's run-time errors, and a Mistake for a result beyond the limits.
Value result_of(const Expression& operation, const Value& operand);
Value result_of(const Expression& operation, const Value& left, const Value& right);

/// `card` or `len`, as the operation says, but no more than `most`. The prover need not count further.
std::int64_t size_up_to(const Expression& operation, const Value& collection, std::int64_t most,
                        const Situation& situation);

/// The set as a value, unless it has too many elements.
Value limited(Set<Value> set, Span span);
/// Throws the Mistake, at which the prover gives up.
[[noreturn]] void refuse(const char* why, Span where);

}  // namespace chess_spec::detail::expressions
