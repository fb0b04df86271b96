#pragma once

// What VDMJ says to a question, and the answer that this amounts to.

#include <string>
#include <variant>

#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"

namespace chess_spec::crosscheck {

struct VdmjError {
  /// Stands for the number when VDMJ gives none, as on a stack overflow, or when we cannot read its value.
  static constexpr int unnumbered = -1;

  int number;
  std::string definition;  ///< in which it arose
  std::string message = {};
};

using Reply = std::variant<CompactTerm, VdmjError>;

/// The reply in the form in which evaluate() gives the answer of the C++.
Answer answer_of(const Reply& reply);
/// Whether VDMJ ran out of stack or of memory, as it does when a model recurses without end.
bool ran_away(const Reply& reply);

}  // namespace chess_spec::crosscheck
