#pragma once

// Puts a broken contract into words.

#include <cstddef>
#include <string>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::traces {

/// "breaks inv_BoardState: no two pieces share a square (FIDE 3.1)"
std::string headline(const contracts::Violation& violation);
/// The values that break the clause, the chain of calls and the source, on indented lines of at most 120 columns.
std::string particulars(const contracts::Violation& violation);
/// The headline, the values and the chain of calls on one line.
std::string one_line(const contracts::Violation& violation);

namespace detail {
/// The evidence, and then the short arguments, which say which call it was.
std::vector<std::string> values_behind(const contracts::Violation& violation);
/// The calls that the violation ended, from the innermost out. A recursion is named once.
std::string chain_of(const contracts::Violation& violation);
/// Writes a value with its short forms. A long one keeps its beginning, which for a history is the newest moves.
std::string cut_short(const contracts::detail::Term& value, std::size_t most = 90);

}  // namespace detail

}  // namespace chess_spec::traces
