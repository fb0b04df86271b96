#pragma once

// From a user's text to an expression that is ready to be evaluated, or to a message that points at the mistake.

#include <string>
#include <string_view>

#include "chess_spec/expressions/evaluator/checker.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/tokens.hpp"
#include "chess_spec/expressions/values/type.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::detail::expressions {

struct Reading {
  std::string text;       ///< on one line, without comments
  Expression expression;  ///< whose spans are of that text
  Type type;

  [[nodiscard]] std::string_view text_of(const Expression& part) const {
    return std::string_view{text}.substr(part.span.begin, part.span.end - part.span.begin);
  }
};

/// Throws a Mistake, whose span is of the text as it was given.
Reading read(std::string_view text, Subject subject, TreeMarks marks = TreeMarks::refused);

/// A mistake as the user gets it. Its message is followed by two lines, the text and a mark under the place. All three
/// are safe for a terminal.
struct PointedMistake : support::InputError {
  /// `place` is what the message starts with, such as "--assert 2: ".
  PointedMistake(const std::string& place, const Mistake& mistake, std::string_view text);
};

}  // namespace chess_spec::detail::expressions
