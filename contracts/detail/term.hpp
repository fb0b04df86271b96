#pragma once

// The one tree in which a value of any type is handed on, to be printed, compared or taken apart.

#include <any>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::contracts::detail {

struct Term {
  /// Each kind says what `text` holds. Only the last three have parts.
  enum class Kind : std::uint8_t {
    nil,
    boolean,    ///< "true" or "false"
    number,     ///< the digits, after a minus sign if it is negative
    character,  ///< the character itself, not escaped
    string,     ///< the characters themselves, not escaped
    quote,      ///< the name, without its angle brackets
    verbatim,   ///< words that stand for what has no notation, such as a function
    foreign,    ///< VDM notation, as a program's own `to_vdm` or `Notation` wrote it
    record,     ///< the name of its type, which is empty for a tuple
    set,
    sequence,
  };

  Kind kind = Kind::nil;
  std::string text = {};
  std::vector<Term> parts = {};
  std::any held = {};  ///< the C++ value itself, if whoever made the term kept it

  [[nodiscard]] bool is_record(std::string_view name) const { return kind == Kind::record and text == name; }
  /// Compares part by part, so two sets must be in the same order. `held` does not count.
  friend bool operator==(const Term& a, const Term& b) {
    return a.kind == b.kind and a.text == b.text and a.parts == b.parts;
  }
};

/// An argument of a call, or a piece of evidence.
struct NamedTerm {
  std::string name;
  Term value;
};

/// VDM notation, as VDMJ prints it: "mk_Coordinate(5, 4)".
std::string vdm_notation(const Term& term);

/// The notation of a record, set or sequence whose parts are written already: "mk_Name(a, b)", "{a, b}" or "[a, b]".
std::string bracketed(const Term& compound, const std::vector<std::string>& parts, std::string_view comma);

}  // namespace chess_spec::contracts::detail
