#pragma once

// An expression as a tree. The parser makes one, the checker resolves its names, and the evaluator runs it.

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

namespace chess_spec::detail::catalogue {
struct Function;
}

namespace chess_spec::detail::expressions {

enum class Form : std::uint8_t {
  // Literals, in `number` or `name`.
  nil,
  boolean,
  integer,
  character,
  quote,
  string,
  // `name`. The checker makes it one of the next two.
  name,
  variable,  ///< `number` says how many variables were bound after it
  position,  ///< `number` is a PositionName
  // The brackets.
  call,       ///< `name(parts)`. The checker sets `function`
  index,      ///< s(i)
  field,      ///< e.name
  selection,  ///< e.#number
  tuple,
  sequence,
  set,
  range,
  changed,  ///< state[-Ng1 +Nf3]. Its parts are the name, and then any of the next two
  removal,
  addition,
  // The operators.
  not_,
  and_,
  or_,
  implies,
  iff,
  equal,
  unequal,
  less,
  at_most,
  greater,
  at_least,
  in_set,
  not_in_set,
  subset,
  psubset,
  plus,
  minus,
  times,
  div,
  mod,
  rem,
  union_,
  inter,
  difference,
  concatenation,
  positive,
  negative,
  abs,
  card,
  dunion,
  hd,
  tl,
  len,
  elems,
  inds,
  if_,
  let,  ///< of the one variable `name`. Its parts are the value and the body
  // These have bindings for their first parts, and then their predicate. A comprehension's element comes last.
  forall,
  exists,
  exists1,
  iota,
  comprehension,
  binding,  ///< `x, y in set s`. Its parts are the set and then the names
};

/// The names that stand for the position, for a move in it, and for the game after that move.
enum class PositionName : std::uint8_t { game, board, state, obstacles, history, scoresheet, turn, mov, next };

/// A stretch of an expression's text, in bytes.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;
};

struct Expression {
  Form form = Form::nil;
  Span span = {};
  std::string name = {};  ///< of an operator, its spelling
  std::int64_t number = 0;
  std::vector<Expression> parts = {};
  const catalogue::Function* function = nullptr;  ///< in the prover, null for a function that it cannot follow
  std::size_t height = 1;                         ///< how deep it nests

  /// Whether it, or any part of it, is that name of the position.
  [[nodiscard]] bool uses(PositionName wanted) const {
    if (form == Form::position) return number == static_cast<std::int64_t>(wanted);
    for (const Expression& part : parts) {
      if (part.uses(wanted)) return true;
    }
    return false;
  }
  [[nodiscard]] bool is_about_a_move() const { return uses(PositionName::mov) or uses(PositionName::next); }
};

/// What is wrong with an expression, and where. Going beyond a limit is a mistake too, though it may show only while
/// the expression runs.
struct Mistake : std::invalid_argument {
  Mistake(const std::string& message, Span where) : std::invalid_argument{message}, span{where} {}
  Span span;
};

}  // namespace chess_spec::detail::expressions

namespace chess_spec {
namespace expressions = detail::expressions;
}
