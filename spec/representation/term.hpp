#pragma once

// Values as people read them: VDM notation, with short forms for the records of the model.
//
//     @e4   a Coordinate      Ne4, ne4   a white and a black Piece
//     Ng1>Nf3   a Move        Oe4, oe4   a white and a black Obstacle

#include <any>
#include <concepts>
#include <cstddef>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/contracts/value.hpp"

namespace chess_spec {

/// A value in VDM notation, with the short forms. Text that is no value comes back as it is.
std::string shortened(std::string_view vdm);

template <class T>
std::string show_short(const T& value) {
  return shortened(contracts::show(value));
}

namespace detail {

/// A value, taken apart. Sets are sorted, so equal values have equal terms.
struct Term {
  std::string head;  ///< "{", "[", "mk_Name" or "mk_"; otherwise the whole of a number, quote, character or string
  std::vector<Term> parts = {};
  std::any held = {};  ///< the value itself, if it is known; without parts, `head` is its short text
};

/// Reads VDM notation, with or without the short forms. Throws std::invalid_argument.
Term parse_term(std::string_view text);
/// The same, with names, calls and changes. `f(x)` has the head "f(", and `state[-Ng1]` the head "state[" and a part
/// "-". Gives the length too: a call may be followed by its result, as in a call tree.
std::pair<Term, std::size_t> parse_expression(std::string_view text);
std::string short_text(const Term& term);
/// Of a term that was read: as an expression that VDMJ takes, in which each record has its class.
std::string vdm_text(const Term& term);
/// Of a string or a character.
std::string characters_of(const Term& term);
Term set_term(std::vector<Term> elements);

template <class T>
concept ModelValue = requires(const T& value) {
  { to_vdm(value) } -> std::same_as<std::string>;
};

}  // namespace detail

/// For every value of the model. As a template, it gives way to an operator that a program has of its own.
template <detail::ModelValue T>
std::ostream& operator<<(std::ostream& out, const T& value) {
  return out << show_short(value);
}
template <detail::ModelValue T>
std::ostream& operator<<(std::ostream& out, const std::optional<T>& value) {
  return out << show_short(value);
}

}  // namespace chess_spec
