#pragma once

// Reads a value that was printed in VDM notation, with or without the short forms of short_forms.hpp.

#include <string>
#include <string_view>

#include "chess_spec/contracts/detail/term.hpp"

namespace chess_spec::detail {

using contracts::detail::Term;

/// Its sets come in the printers' order. A word that is no literal stands for itself, as a real number does. A fault in
/// the text is a std::invalid_argument, which says what was expected and where.
Term read_value(std::string_view text);

/// The characters that the text between two quotation marks stands for.
std::string unescaped(std::string_view text);

}  // namespace chess_spec::detail
