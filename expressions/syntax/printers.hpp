#pragma once

// Prints a term for people, with the short forms of short_forms.hpp, or as an expression to paste into VDMJ.
// Both put a set's elements in one order, so that equal values give equal text.

#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"

namespace chess_spec {

/// Rewrites VDM notation with the short forms. Text that is no value comes back as it is.
std::string shortened(std::string_view vdm);

namespace detail {

using contracts::detail::Term;

/// "{Ng1>Nf3,Ng1>Nh3}"
std::string short_text(const Term& term);
/// "mk_PM`Coordinate(5, 4)": VDMJ takes a record only with its class.
std::string vdmj_text(const Term& term);

/// A set of these elements, each once, in the order in which they are printed.
Term set_term(std::vector<Term> elements);

}  // namespace detail
}  // namespace chess_spec
