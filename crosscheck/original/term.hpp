#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace chess_spec::properties::detail {

/// A VDM value, as both sides print it. Sets are sorted, so equal values have equal terms.
struct Term {
  std::string head;  ///< "{", "[", "mk_Name" or "mk_"; otherwise the whole of a number, quote, character or string
  std::vector<Term> parts = {};
};

/// Reads VDM notation, with or without the short forms. Throws InputError.
Term parse_term(std::string_view text);

/// With short forms: @e4 is a Coordinate, Ne4 and ne4 are Pieces, Oe4 and oe4 Obstacles, and Ng1>Nf3 is a Move.
std::string short_text(const Term& term);
/// As an expression that VDMJ takes.
std::string vdm_text(const Term& term);
/// The characters of a string or character term.
std::string characters_of(const Term& term);

}  // namespace chess_spec::properties::detail
