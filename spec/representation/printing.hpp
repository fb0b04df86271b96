#pragma once

// Values as people read them: `show_short` and `<<` write the short forms of expressions/syntax/printers.hpp.

#include <concepts>
#include <optional>
#include <ostream>
#include <string>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/expressions/syntax/printers.hpp"  // IWYU pragma: export

namespace chess_spec {

template <class T>
std::string show_short(const T& value) {
  return detail::short_text(contracts::detail::term_of(value));
}

namespace detail {

template <class T>
concept ModelValue = requires(const T& value) {
  { to_vdm(value) } -> std::same_as<std::string>;
};

}  // namespace detail

/// Writes any value of the model. As a template, it gives way to an operator that a program has of its own.
template <detail::ModelValue T>
std::ostream& operator<<(std::ostream& out, const T& value) {
  return out << show_short(value);
}
template <detail::ModelValue T>
std::ostream& operator<<(std::ostream& out, const std::optional<T>& value) {
  return out << show_short(value);
}

}  // namespace chess_spec
