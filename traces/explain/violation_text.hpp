#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>
#include "chess_spec/contracts/checking.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::traces {

/// "breaks inv_BoardState: no two pieces share a square (FIDE 3.1)"
std::string headline(const contracts::Violation& violation);
/// The values that break the clause, the chain of calls and the source, on indented lines of at most 120 columns.
std::string particulars(const contracts::Violation& violation);
/// The contract, its clause, the values and the chain.
std::string one_line(const contracts::Violation& violation);

namespace detail {
/// A value that a violation holds, in short. A long one keeps its beginning, which for a history is the newest moves.
std::string cut_short(const contracts::detail::Term& value, std::size_t most = 90);

}  // namespace detail

}  // namespace chess_spec::traces
