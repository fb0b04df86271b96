#pragma once

// Cuts an expression's text into words, literals and signs.

#include <cstdint>
#include <string_view>
#include <vector>

#include "chess_spec/expressions/evaluator/expression.hpp"

namespace chess_spec::detail::expressions {

struct Token {
  enum class Kind : std::uint8_t { word, number, quote, character, string, sign, end };

  Kind kind;
  std::string_view text;  ///< as it is written, quotation marks and all
  Span span;
};

/// Whether the text may be a line of a call tree, whose marks end the expression.
enum class TreeMarks : std::uint8_t { refused, ignored };

/// Comments are left out, and the last token is the end. Throws Mistake.
std::vector<Token> tokens_of(std::string_view text, TreeMarks marks);

}  // namespace chess_spec::detail::expressions
