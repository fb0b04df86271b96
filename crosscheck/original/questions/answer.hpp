#pragma once

// An answer to a question, in a form in which VDMJ's can be compared with that of the C++.

#include <optional>
#include <string>
#include <variant>

#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"

namespace chess_spec::crosscheck {

struct Failure {
  std::optional<contracts::Kind> kind;  ///< nil for an error of VDMJ's that the C++ has no kind for
  std::string definition;               ///< in which it arose: "BM`pre_move", or "inv_Move" for an invariant
  std::string other_error = {};         ///< that error's number and message, in words

  bool operator==(const Failure& other) const = default;
  bool operator<(const Failure& other) const;
};

using Answer = std::variant<CompactTerm, Failure>;

bool is_failure(const Answer& answer);
/// The value, or "fails: KIND in DEFINITION".
std::string answer_text(const Answer& answer);

}  // namespace chess_spec::crosscheck
