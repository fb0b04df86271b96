#pragma once

// Between the model's C++ types and the values of expressions: the VDM type of each, and its values both ways.

#include <any>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "chess_spec/expressions/values/primitives.hpp"
#include "chess_spec/expressions/values/records.hpp"
#include "chess_spec/expressions/values/type.hpp"
#include "chess_spec/expressions/values/value.hpp"
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/quotes.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/numbering.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::detail::expressions {

/// A record or an enumeration of the model, and its name in VDM.
template <class T>
struct Named {
  std::string_view name;
};

inline constexpr std::tuple named_types{Named<PieceType>{"PieceType"},
                                        Named<Color>{"Color"},
                                        Named<Outcome>{"Outcome"},
                                        Named<Ending>{"Ending"},
                                        Named<Claim>{"Claim"},
                                        Named<Variant>{"Variant"},
                                        Named<Coordinate>{"Coordinate"},
                                        Named<Piece>{"Piece"},
                                        Named<Obstacle>{"Obstacle"},
                                        Named<Move>{"Move"},
                                        Named<Board>{"Board"},
                                        Named<Game>{"Game"},
                                        Named<Scoresheet>{"Scoresheet"},
                                        Named<SanMove>{"SanMove"},
                                        Named<SetUp>{"SetUp"},
                                        Named<Castling>{"Castling"},
                                        Named<Fits>{"Fits"},
                                        Named<FIDE::Hindrance>{"Hindrance"}};

template <class T>
inline constexpr std::string_view name_of_type = std::get<Named<T>>(named_types).name;

template <class T>
const RecordType& record_type_of() {
  static const RecordType& type = record_named(name_of_type<T>);
  return type;
}

template <class T>
concept IsInteger = std::same_as<T, int> or std::same_as<T, Nat> or std::same_as<T, PawnDirection>;
template <class T>
concept IsQuote = std::is_enum_v<T> and not std::same_as<T, Flaw>;
template <class T>
concept IsPair = requires(T value) {
  value.first;
};
template <class T>
concept IsOptional = requires(T value) {
  *value;
};
template <class T>
concept IsCollection = requires(T value) {
  value.begin();
};
template <class T>
concept IsSet = IsCollection<T> and std::convertible_to<T, Set<typename T::value_type>>;

/// The model is given no larger int, so that no sum in it overflows.
inline constexpr std::int64_t largest_argument = 1'000'000;
/// Thrown for a larger one.
struct ArgumentTooLarge : std::invalid_argument {
  ArgumentTooLarge() : std::invalid_argument{"the model's functions take numbers up to a million"} {}
};

template <class T>
Type type_of() {
  const auto called = [](std::string_view alias, Type type) {
    type.alias = alias;
    return type;
  };
  if constexpr (std::same_as<T, bool>) {
    return {Kind::boolean};
  } else if constexpr (std::same_as<T, char>) {
    return {Kind::character};
  } else if constexpr (IsInteger<T>) {
    return called(std::same_as<T, PawnDirection> ? "PawnDirection" : "", {Kind::integer});
  } else if constexpr (std::same_as<T, String> or std::same_as<T, Flaw>) {
    return called(std::same_as<T, Flaw> ? "Flaw" : "String", seq_of({Kind::character}));
  } else if constexpr (IsQuote<T>) {
    Type quotes{Kind::either};
    for (const std::string_view name : quotes_of(T{})) quotes.parts.push_back({Kind::quote, std::string{name}});
    return called(name_of_type<T>, quotes);
  } else if constexpr (std::same_as<T, PiecePredicate> or std::same_as<T, Fits>) {
    return called("(Piece -> bool)", {Kind::record, std::string{name_of_type<Fits>}});
  } else if constexpr (IsPair<T>) {
    return {Kind::tuple, "", {type_of<typename T::first_type>(), type_of<typename T::second_type>()}};
  } else if constexpr (IsOptional<T>) {
    return either(type_of<std::remove_cvref_t<decltype(*std::declval<T>())>>(), {Kind::nil});
  } else if constexpr (IsSet<T>) {
    return called(std::same_as<T, BoardState> ? "BoardState" : "", set_of(type_of<typename T::value_type>()));
  } else if constexpr (IsCollection<T>) {
    return seq_of(type_of<typename T::value_type>());
  } else {
    return {Kind::record, std::string{name_of_type<T>}};
  }
}

template <class T>
Value to_value(const T& native) {
  if constexpr (std::same_as<T, bool>) {
    return Value::boolean(native);
  } else if constexpr (std::same_as<T, char>) {
    return Value::character(native);
  } else if constexpr (IsInteger<T>) {
    return Value::integer(static_cast<int>(native));
  } else if constexpr (std::same_as<T, Flaw>) {
    return Value::string(describe(native));
  } else if constexpr (IsQuote<T>) {
    return Value::quote(quotes_of(native).at(static_cast<std::size_t>(native)));
  } else if constexpr (IsPair<T>) {
    return Value::tuple({to_value(native.first), to_value(native.second)});
  } else if constexpr (IsOptional<T>) {
    return native ? to_value(*native) : Value{};
  } else if constexpr (IsSet<T>) {
    using Element = typename T::value_type;
    return Value::native_set(native, [](const std::any& kept) {
      return converted<Element>(std::any_cast<const T&>(kept), to_value<Element>);
    });
  } else if constexpr (std::same_as<T, History>) {
    return Value::history(native);
  } else if constexpr (IsCollection<T>) {
    return Value::sequence(seq_image(native, to_value<typename T::value_type>));
  } else if constexpr (Numbering<T>::count > 0) {
    return Value::numbered_record(record_type_of<T>(), Numbering<T>::number(native));
  } else {
    return Value::record(record_type_of<T>(), native);
  }
}

/// Throws a Violation if the value is not of that type, or breaks its invariant.
template <class T>
T from_value(const Value& value) {
  if constexpr (std::same_as<T, bool>) {
    return value.truth();
  } else if constexpr (std::same_as<T, char>) {
    return value.letter();
  } else if constexpr (IsInteger<T>) {
    if (value.number() < -largest_argument or value.number() > largest_argument) throw ArgumentTooLarge{};
    return static_cast<int>(value.number());
  } else if constexpr (std::same_as<T, Flaw>) {
    for (int i = 0; i <= static_cast<int>(Flaw::two_rights_on_a_wing); ++i) {
      if (to_value(static_cast<Flaw>(i)) == value) return static_cast<Flaw>(i);
    }
    fail_type("Flaw", "the text describes none");
  } else if constexpr (IsQuote<T>) {
    const auto names = quotes_of(T{});
    for (std::size_t i = 0; value.kind() == Kind::quote and i < names.size(); ++i) {
      if (names.at(i) == value.quote_name()) return static_cast<T>(i);
    }
    fail_as_no(name_of_type<T>, value);
  } else if constexpr (std::same_as<T, PiecePredicate>) {
    return from_value<Fits>(value);
  } else if constexpr (IsPair<T>) {
    if (value.parts().size() != 2) fail_as_no("pair", value);
    return {from_value<typename T::first_type>(value.parts()[0]),
            from_value<typename T::second_type>(value.parts()[1])};
  } else if constexpr (IsOptional<T>) {
    return value.kind() == Kind::nil ? nil : T{from_value<typename T::value_type>(value)};
  } else if constexpr (IsSet<T>) {
    using Element = typename T::value_type;
    if constexpr (std::same_as<Element, Piece>) {
      if (const auto* const state = value.native<BoardState>()) return *state;
    }
    if (const auto* const set = value.native<Set<Element>>()) return *set;
    return converted(value.elements(), from_value<Element>);
  } else if constexpr (IsCollection<T>) {
    if (const auto* const kept = value.native<T>()) return *kept;
    const auto entries = seq_image(*value.entries(), from_value<typename T::value_type>);
    if constexpr (requires { T::of(entries); }) {
      return T::of(entries);
    } else {
      return T(entries.begin(), entries.end());
    }
  } else {
    if (value.kind() != Kind::record or &value.record_type() != &record_type_of<T>())
      fail_as_no(name_of_type<T>, value);
    if constexpr (Numbering<T>::count > 0) {
      return Numbering<T>::value(value.record_number());
    } else {
      return *value.native<T>();
    }
  }
}

}  // namespace chess_spec::detail::expressions
