#pragma once

// Between terms and the model's C++ types: the name that each type has in VDM, and its values as terms and back.

#include <concepts>
#include <optional>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>

#include "chess_spec/expressions/catalogue/catalogue.hpp"
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/printing.hpp"
#include "chess_spec/spec/variant.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::detail::catalogue {

/// A type that is not made of others with `set of`, `seq of`, `*` or `[]`.
template <class T>
struct Named {
  const char* name;
  int value_count = 0;  ///< given only for an enumeration and for bool
};

inline constexpr std::tuple named_types{Named<bool>{"bool", 2},
                                        Named<int>{"int"},
                                        Named<char>{"char"},
                                        Named<String>{"String"},
                                        Named<PieceType>{"PieceType", 6},
                                        Named<Color>{"Color", 2},
                                        Named<Coordinate>{"Coordinate"},
                                        Named<Piece>{"Piece"},
                                        Named<Obstacle>{"Obstacle"},
                                        Named<PawnDirection>{"PawnDirection"},
                                        Named<Move>{"Move"},
                                        Named<BoardState>{"BoardState"},
                                        Named<Board>{"Board"},
                                        Named<PiecePredicate>{"(Piece -> bool)"},
                                        Named<Outcome>{"Outcome", 3},
                                        Named<Game>{"Game"},
                                        Named<Scoresheet>{"Scoresheet"},
                                        Named<Ending>{"Ending", 5},
                                        Named<Claim>{"Claim", 2},
                                        Named<SanMove>{"SanMove"},
                                        Named<SetUp>{"SetUp"},
                                        Named<Flaw>{"Flaw", 9},
                                        Named<Variant>{"Variant", 2},
                                        Named<Castling>{"Castling"}};

template <class T>
concept Tuple = requires(T value) {
  value.first;
};
template <class T>
concept Optional = requires(T value) {
  *value;
};
template <class T>
concept Collection = not std::same_as<T, String> and requires(T value) {
  value.begin();
};
template <class T>
concept IsSet = Collection<T> and std::convertible_to<T, Set<typename T::value_type>>;

template <class T>
std::string type_name() {
  if constexpr (Tuple<T>) {
    return '(' + type_name<typename T::first_type>() + " * " + type_name<typename T::second_type>() + ')';
  } else if constexpr (Optional<T>) {
    return '[' + type_name<std::remove_cvref_t<decltype(*std::declval<T>())>>() + ']';
  } else if constexpr (Collection<T> and not std::same_as<T, BoardState>) {
    return (IsSet<T> ? "set of " : "seq of ") + type_name<typename T::value_type>();
  } else {
    return std::get<Named<T>>(named_types).name;
  }
}

/// The term of a value. Each record in it holds its C++ value too, and so need not be built again.
template <class T>
Term term_of(const T& value) {
  if constexpr (Tuple<T>) {
    return {Term::Kind::record, "", {term_of(value.first), term_of(value.second)}};
  } else if constexpr (Optional<T>) {
    return value ? term_of(*value) : Term{Term::Kind::nil};
  } else if constexpr (Collection<T>) {
    Terms elements = seq_image(value, term_of<typename T::value_type>);
    return IsSet<T> ? set_term(std::move(elements)) : Term{Term::Kind::sequence, "", std::move(elements)};
  } else {
    Term term = contracts::detail::term_of(value);
    term.held = value;
    return term;
  }
}

/// Nil unless the term is an integer of at most a million, so that no sum in the model overflows.
std::optional<int> small_integer_in(const Term& term);
/// Throws the Mismatch that says that the term is not of that type.
[[noreturn]] void reject_term(const Term& term, const std::string& type);

/// The C++ value of a term that value_of() or term_of() has given. Throws Mismatch if it is of another type.
template <class T>
T as(const Term& term) {
  if (const T* held = std::any_cast<T>(&term.held)) return *held;
  if constexpr (Tuple<T>) {
    if (term.is_record("") and term.parts.size() == 2)
      return {as<typename T::first_type>(term.parts[0]), as<typename T::second_type>(term.parts[1])};
  } else if constexpr (Optional<T>) {
    return term.kind == Term::Kind::nil ? nil : T{as<typename T::value_type>(term)};
  } else if constexpr (Collection<T>) {
    using Element = typename T::value_type;
    if (term.kind == (IsSet<T> ? Term::Kind::set : Term::Kind::sequence)) {
      auto elements = seq_image(term.parts, as<Element>);
      if constexpr (std::same_as<T, decltype(elements)>) {
        return elements;
      } else {
        return std::conditional_t<IsSet<T>, Set<Element>, T>::of(elements);
      }
    }
  } else if constexpr (std::is_enum_v<T> or std::same_as<T, bool>) {
    for (int i = 0; i < std::get<Named<T>>(named_types).value_count; ++i) {
      if (contracts::detail::term_of(static_cast<T>(i)) == term) return static_cast<T>(i);
    }
  } else if constexpr (std::same_as<T, int>) {
    if (const auto number = small_integer_in(term)) return *number;
    reject_term(term, "int of at most a million");
  } else if constexpr (std::same_as<T, String>) {
    if (term.kind == Term::Kind::string or term == Term{Term::Kind::sequence}) return term.text;
  } else if constexpr (std::same_as<T, char>) {
    if (term.kind == Term::Kind::character and term.text.size() == 1) return term.text.front();
  }
  reject_term(term, type_name<T>());
}

}  // namespace chess_spec::detail::catalogue
