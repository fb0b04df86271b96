#pragma once

// The name that each of the model's types has in VDM, and its values as terms and back.

#include <charconv>
#include <concepts>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>

#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/catalogue/catalogue.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/term.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"

namespace chess_spec::detail::catalogue {

template <class T>
struct Named {
  const char* name;
  int quotes = 0;  ///< how many values it has, if it is an enumeration
};

inline constexpr std::tuple names{Named<bool>{"bool", 2},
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
                                  Named<Flaw>{"Flaw", 8}};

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
    return std::get<Named<T>>(names).name;
  }
}

template <class T>
Term term_of(const T& value) {
  if constexpr (Tuple<T>) {
    return {"mk_", {term_of(value.first), term_of(value.second)}};
  } else if constexpr (Optional<T>) {
    return value ? term_of(*value) : Term{"nil"};
  } else if constexpr (Collection<T>) {
    Terms elements = seq_image(value, term_of<typename T::value_type>);
    return IsSet<T> ? set_term(std::move(elements)) : Term{"[", std::move(elements)};
  } else {
    return {show_short(value), {}, value};
  }
}

/// Of a term that value_of() has given. Throws Mismatch if it is of another type.
template <class T>
T as(const Term& term) {
  const std::string& head = term.head;
  if (const T* held = std::any_cast<T>(&term.held)) return *held;
  if constexpr (Tuple<T>) {
    if (head == "mk_" and term.parts.size() == 2)
      return {as<typename T::first_type>(term.parts[0]), as<typename T::second_type>(term.parts[1])};
  } else if constexpr (Optional<T>) {
    return head == "nil" ? nil : T{as<typename T::value_type>(term)};
  } else if constexpr (Collection<T>) {
    using Element = typename T::value_type;
    if (head == (IsSet<T> ? "{" : "[")) {
      auto elements = seq_image(term.parts, as<Element>);
      if constexpr (std::same_as<T, decltype(elements)>) {
        return elements;
      } else {
        return std::conditional_t<IsSet<T>, Set<Element>, T>::of(elements);
      }
    }
  } else if constexpr (std::is_enum_v<T> or std::same_as<T, bool>) {
    for (int i = 0; i < std::get<Named<T>>(names).quotes; ++i) {
      if (contracts::show(static_cast<T>(i)) == head) return static_cast<T>(i);
    }
  } else if constexpr (std::same_as<T, int>) {
    constexpr int most = 1'000'000;  // so that no sum overflows
    int number = most + 1;
    const char* end = head.data() + head.size();
    if (std::from_chars(head.data(), end, number).ptr == end and number >= -most and number <= most) return number;
  } else if constexpr (std::same_as<T, String>) {
    if (head.starts_with('"') or (head == "[" and term.parts.empty())) return characters_of(term);
  } else if constexpr (std::same_as<T, char>) {
    if (head.starts_with('\'') and characters_of(term).size() == 1) return characters_of(term)[0];
  }
  const std::string text = short_text(term);
  throw Mismatch{(text.size() > 40 ? text.substr(0, 37) + "..." : text) + " is no " + type_name<T>() +
                 (std::same_as<T, int> ? " of at most a million" : "")};
}

}  // namespace chess_spec::detail::catalogue
