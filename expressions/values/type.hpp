#pragma once

// The types of VDM's values, as far as expressions and the model's signatures need them.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace chess_spec::detail::expressions {

enum class Kind : std::uint8_t {
  nil,
  boolean,
  integer,
  character,
  quote,
  record,
  tuple,
  sequence,
  set,
  // No value is of these two kinds, but a type may be.
  either,   ///< a union of other types, such as [Coordinate] or <black> | <white>
  unknown,  ///< the type of the elements of {} and [], which goes with any other
};

struct Type {
  Kind kind = Kind::unknown;
  std::string name = {};         ///< of a quote or a record
  std::vector<Type> parts = {};  ///< of a tuple or a union; or the one type of the elements
  std::string alias = {};        ///< what the model calls the type, if it has a name for it: "PieceType"

  friend bool operator==(const Type&, const Type&) = default;
};

inline Type set_of(const Type& element) { return {Kind::set, "", {element}}; }
inline Type seq_of(const Type& element) { return {Kind::sequence, "", {element}}; }
/// The type of the values that are of one type or of the other.
Type either(const Type& a, const Type& b);
/// The types that a union is made of, none of which is a union. Any other type is its own only alternative.
std::vector<Type> alternatives_of(const Type& type);

/// Whether a value of one type may be of the other. Like VDMJ, we refuse only what cannot be right, and leave the rest
/// to run time. That any two types of set have {} in common does not count.
bool overlap(const Type& a, const Type& b);
/// The type of the elements, if `type` may be a collection of that kind.
std::optional<Type> elements_of(const Type& type, Kind collection);

/// In VDM notation: "set of [Coordinate]".
std::string text_of(const Type& type);

}  // namespace chess_spec::detail::expressions
