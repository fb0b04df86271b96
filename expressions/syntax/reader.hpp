#pragma once

// Reads values and expressions in VDM notation, with or without the short forms of short_forms.hpp.
// A fault in the text is a std::invalid_argument, which says what was expected and where.

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/detail/term.hpp"

namespace chess_spec::detail {

using contracts::detail::Term;

struct Expression {
  enum class Kind : std::uint8_t {
    literal,   ///< `term`, such as 3, <white> or "e4"
    compound,  ///< a record, set or sequence: `term` with the values of `parts` for its parts
    name,      ///< `name`, such as board
    call,      ///< `name(parts)`
    changed,   ///< `name[parts]`, such as state[-Ng1 +Nf3], where each part is one of the next two
    removal,   ///< `-part`
    addition,  ///< `+part`
  };

  Kind kind = Kind::literal;
  Term term = {};
  std::string name = {};
  std::vector<Expression> parts = {};
};

struct ReadExpression {
  Expression expression;
  std::size_t length;  ///< of its text: a call may be followed by its result, as on a line of a call tree
};

ReadExpression read_expression(std::string_view text);

/// The value that an expression spells out, with its sets in the printers' order. A name stands for itself, as a real
/// number does. A call or a change is a fault.
Term spelled_value(const Expression& expression);
Term read_value(std::string_view text);

}  // namespace chess_spec::detail
