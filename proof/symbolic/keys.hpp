#pragma once

// Spells the model's values out as keys, by which the prover remembers calls and other results within a case.

#include <gsl/assert>

#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

#include "chess_spec/proof/symbolic/case_state.hpp"
#include "chess_spec/proof/symbolic/set.hpp"

namespace chess_spec {
class BoardState;
struct Board;
struct Castling;
struct Game;
struct Scoresheet;
}  // namespace chess_spec

namespace chess_spec::detail::proof {

/// Whether T is Template<...> for some arguments.
template <class T, template <class...> class Template>
inline constexpr bool is_instance_of = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool is_instance_of<Template<Arguments...>, Template> = true;

/// Appends the value to the key. Gives false if the value has no key, as a lambda has none. Records are taken apart by
/// binding all their fields, so that a new field does not compile until it is in the key.
template <class T>
bool add_to(Key& key, const T& value) {
  const auto add_all = [&](const auto&... parts) { return (add_to(key, parts) and ...); };
  if constexpr (std::integral<T> or std::is_enum_v<T>) {
    key.push_back(static_cast<std::uint64_t>(value));
  } else if constexpr (Numbered<T>) {
    key.push_back(ordinal_of(value));
  } else if constexpr (is_instance_of<T, Set>) {
    key.push_back(value.number());
  } else if constexpr (requires { value.add_to_key(key); }) {
    value.add_to_key(key);
  } else if constexpr (std::same_as<T, BoardState>) {
    static_assert(sizeof(T) == sizeof(Set<typename T::value_type>));
    return add_all(static_cast<const Set<typename T::value_type>&>(value));
  } else if constexpr (is_instance_of<T, std::optional>) {
    return add_all(value.has_value()) and (not value.has_value() or add_all(*value));
  } else if constexpr (is_instance_of<T, std::pair> or std::same_as<T, Board>) {
    const auto& [first, second] = value;
    return add_all(first, second);
  } else if constexpr (std::same_as<T, Game>) {
    const auto& [board, turn, scoresheet] = value;
    return add_all(board, turn, scoresheet);
  } else if constexpr (std::same_as<T, Castling>) {
    const auto& [king, rook, king_to, rook_to] = value;
    return add_all(king, rook, king_to, rook_to);
  } else if constexpr (std::same_as<T, Scoresheet>) {
    const auto& [clock, number, earlier, made_up, plies_after_draw] = value;
    const auto& [entries] = made_up;
    return add_all(clock, number, earlier, entries, plies_after_draw);
  } else {
    return false;
  }
  return true;
}

/// The key of a value, which must be of a type that has keys.
Key key_for(const auto& value) {
  Key key;
  const bool has_key = add_to(key, value);
  Expects(has_key);
  return key;
}

/// Runs `make` once in a case for each value, and later gives that result again. So every path gets the same unknowns.
template <class Result, class Make>
Result once_for(const auto& value, const Make& make) {
  static constexpr char place = 0;  // its address tells the callers apart, since each has its own type of `make`
  Key key = key_for(value);
  key.insert(key.begin(), reinterpret_cast<std::uintptr_t>(&place));
  std::shared_ptr<const void>& kept = current_case->calls[std::move(key)];
  if (kept == nullptr) kept = std::make_shared<const Result>(make());
  return *static_cast<const Result*>(kept.get());
}

}  // namespace chess_spec::detail::proof
