#pragma once

// Between terms, which are printed and stored, and the values that the model's functions take and give.

#include "chess_spec/expressions/catalogue/catalogue.hpp"  // IWYU pragma: export
#include "chess_spec/expressions/values/type.hpp"
#include "chess_spec/expressions/values/typed_values.hpp"
#include "chess_spec/expressions/values/value.hpp"

namespace chess_spec::detail::catalogue {

/// Each record in the term holds its value too, and so need not be built again.
Term term_for(const expressions::Value& value);
/// The value of a term that value_of() or term_for() has given, which must outlive it. Throws Mismatch if it is not of
/// the type.
expressions::Value value_in(const Term& term, const expressions::Type& type);

/// The same two for the model's C++ types.
template <class T>
Term term_of(const T& native) {
  return term_for(expressions::to_value(native));
}
template <class T>
T as(const Term& term) {
  return expressions::from_value<T>(value_in(term, expressions::type_of<T>()));
}

}  // namespace chess_spec::detail::catalogue
