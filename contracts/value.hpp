#pragma once

// How a value of any type is shown: it becomes a term, which is printed in VDM notation.

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"

namespace chess_spec::contracts {

namespace detail {

/// Each type of the model has an overload of its own. Any other type is known only by the text that it writes.
template <class T>
Term to_term(const T& value) {
  return {Term::Kind::foreign, to_vdm(value)};
}

}  // namespace detail

/// Writes a T in VDM notation. Specialise it with a `write`, or give T a `to_vdm` that argument-dependent lookup finds.
template <class T>
struct Notation {
  static std::string write(const T& value) { return to_vdm(value); }
  /// Internal, and not needed in a specialisation.
  static detail::Term term(const T& value) {
    using detail::to_term;
    return to_term(value);
  }
};

namespace detail {

template <class T>
Term term_of(const T& value) {
  if constexpr (requires { Notation<T>::term(value); }) {
    return Notation<T>::term(value);
  } else {
    return {Term::Kind::foreign, Notation<T>::write(value)};
  }
}

/// A set or a sequence.
template <class Range>
Term collection_term(Term::Kind kind, const Range& elements) {
  Term collection{kind};
  for (const auto& element : elements) collection.parts.push_back(term_of(element));
  return collection;
}

/// A record, or with no name a tuple.
template <class... Fields>
Term record_term(std::string_view name, const Fields&... fields) {
  Term record{Term::Kind::record, std::string{name}};
  (record.parts.push_back(term_of(fields)), ...);
  return record;
}

/// Gives `write` to a Notation that has `term`.
template <class T>
struct WritesItsTerm {
  static std::string write(const T& value) { return vdm_notation(term_of(value)); }
};

}  // namespace detail

template <class T>
std::string show(const T& value) {
  return Notation<T>::write(value);
}

/// "a, b, c"
template <class Range>
std::string show_each(const Range& values) {
  std::string text;
  for (const auto& value : values) text.append(text.empty() ? "" : ", ").append(show(value));
  return text;
}

/// "mk_Name(a, b)"
template <class... Fields>
std::string show_record(std::string_view name, const Fields&... fields) {
  return detail::vdm_notation(detail::record_term(name, fields...));
}

template <std::integral T>
struct Notation<T> : detail::WritesItsTerm<T> {
  static detail::Term term(T value) {
    if constexpr (std::same_as<T, bool>) {
      return {detail::Term::Kind::boolean, value ? "true" : "false"};
    } else if constexpr (std::same_as<T, char>) {
      return {detail::Term::Kind::character, std::string(1, value)};
    } else {
      return {detail::Term::Kind::number, std::to_string(value)};
    }
  }
};
template <>
struct Notation<std::string_view> : detail::WritesItsTerm<std::string_view> {
  static detail::Term term(std::string_view text) { return {detail::Term::Kind::string, std::string{text}}; }
};
template <>
struct Notation<std::string> : Notation<std::string_view> {};
template <class T>
struct Notation<std::optional<T>> : detail::WritesItsTerm<std::optional<T>> {
  static detail::Term term(const std::optional<T>& value) { return value ? detail::term_of(*value) : detail::Term{}; }
};
template <class A, class B>
struct Notation<std::pair<A, B>> : detail::WritesItsTerm<std::pair<A, B>> {
  static detail::Term term(const std::pair<A, B>& pair) { return detail::record_term("", pair.first, pair.second); }
};
template <class T>
struct Notation<std::vector<T>> : detail::WritesItsTerm<std::vector<T>> {
  static detail::Term term(const std::vector<T>& values) {
    return detail::collection_term(detail::Term::Kind::sequence, values);
  }
};

/// A borrowed value of any type, taken apart only if someone asks.
class Value {
 public:
  template <class T>
  explicit Value(const T& value) : value_{&value}, term_at_{&term_at<T>} {}

  /// In VDM notation.
  [[nodiscard]] std::string text() const { return detail::vdm_notation(term()); }
  /// The value itself, or null if its type is not exactly T.
  template <class T>
  [[nodiscard]] const T* get_if() const {
    return term_at_ == &term_at<T> ? static_cast<const T*>(value_) : nullptr;
  }
  /// Internal.
  [[nodiscard]] detail::Term term() const { return term_at_(value_); }

 private:
  /// The address of this function also tells get_if the type.
  template <class T>
  static detail::Term term_at(const void* value) {
    return detail::term_of(*static_cast<const T*>(value));
  }

  const void* value_;
  detail::Term (*term_at_)(const void*);
};

template <>
struct Notation<Value> : detail::WritesItsTerm<Value> {
  static detail::Term term(const Value& value) { return value.term(); }
};

}  // namespace chess_spec::contracts
