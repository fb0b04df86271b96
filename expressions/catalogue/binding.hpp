#pragma once

// Makes an entry of the catalogue from a C++ function. A function is listed by its name alone. Its signature comes from
// its declaration, and so do its conditions: a class's pre_f, post_f and measure_f are listed with f.

#include <cstddef>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "chess_spec/expressions/catalogue/function.hpp"
#include "chess_spec/expressions/values/type.hpp"
#include "chess_spec/expressions/values/typed_values.hpp"
#include "chess_spec/expressions/values/value.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::detail::catalogue {

using List = std::vector<Function>;

/// `call` takes the rules and the C++ values.
template <class Result, class... Parameters, class Call, std::size_t... Places>
Function described(std::string_view module, std::string_view name, Call call, std::index_sequence<Places...> /*all*/) {
  using namespace expressions;
  const std::vector<Type> types{type_of<std::decay_t<Parameters>>()...};
  const auto on_values = [call](Rules rules, [[maybe_unused]] std::span<const Value> values) {
    return to_value<Result>(call(rules, from_value<std::decay_t<Parameters>>(values[Places])...));
  };
  return {module, name, seq_image(types, text_of), text_of(type_of<Result>()), types, type_of<Result>(), on_values};
}

/// Adds a function that is the same under all rules.
template <class Result, class... Parameters>
void add(List& list, std::string_view module, std::string_view name, Result (*function)(Parameters...)) {
  const auto call = [function](Rules /*rules*/, Parameters... values) { return function(values...); };
  list.push_back(described<Result, Parameters...>(module, name, call, std::index_sequence_for<Parameters...>{}));
}

/// Adds a function of a class that is made from the rules.
template <class Class, class Result, class... Parameters>
void add(List& list, std::string_view module, std::string_view name, Result (Class::*function)(Parameters...) const) {
  const auto call = [function](Rules rules, Parameters... values) { return (Class{rules}.*function)(values...); };
  list.push_back(described<Result, Parameters...>(module, name, call, std::index_sequence_for<Parameters...>{}));
}

/// Each of these picks the overload that has these parameters.
template <class... Parameters, class Result>
auto taking(Result (*function)(Parameters...)) {
  return function;
}
template <class... Parameters, class Result>
auto taking(Result (FIDE::Under::*function)(Parameters...) const) {
  return function;
}

/// The constructor of a record.
template <class Record, class... Fields>
Record make(const Fields&... fields) {
  return {fields...};
}

}  // namespace chess_spec::detail::catalogue

// These add to `list`. CLASS(PM, F(a), F(b)) adds PM`a and PM`b, each with the conditions that PM declares for it.
// IMPLICIT(a) adds FIDE`a, and UNDER(a) one that depends on the variant.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define IF_DECLARED(name) \
  if constexpr (requires { &C::name; }) add(list, C::vdm_class, #name, &C::name)
#define F(name)                                   \
  add(list, C::vdm_class, #name, &C::name), [&] { \
    IF_DECLARED(pre_##name);                      \
    IF_DECLARED(post_##name);                     \
    IF_DECLARED(measure_##name);                  \
  }()
#define CLASS(Class, ...) [&]<class C>(C* /*class*/) { __VA_ARGS__; }(static_cast<Class*>(nullptr))
#define IMPLICIT(name) add(list, FIDE::vdm_class, #name, FIDE::name)
#define UNDER(name) add(list, FIDE::vdm_class, #name, &FIDE::Under::name)
// NOLINTEND(bugprone-macro-parentheses)
