#include "chess_spec/expressions/evaluator/reading.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "chess_spec/expressions/evaluator/checker.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/parser.hpp"
#include "chess_spec/expressions/evaluator/tokens.hpp"
#include "chess_spec/support/text.hpp"

namespace chess_spec::detail::expressions {
namespace {

/// The tokens, with one space wherever anything stood between two.
std::string on_one_line(const std::vector<Token>& tokens) {
  std::string text;
  std::size_t end_of_last = tokens.front().span.begin;
  for (const Token& token : tokens) {
    text.append(token.span.begin > end_of_last ? " " : "").append(token.text);
    end_of_last = token.span.end;
  }
  return text;
}

std::string shown(std::string_view text) {
  return support::printable(support::replaced(support::replaced(std::string{text}, "\t", " "), "\r", ""));
}

std::size_t columns_of(std::string_view text) {
  std::size_t columns = 0;
  for (; not text.empty(); ++columns) text.remove_prefix(support::character_length(text));
  return columns;
}

/// The line that has the span, or as much of it as fits around the place, and a line of marks under the span.
std::string pointer_at(Span span, std::string_view text) {
  constexpr std::size_t most_before = 60;
  constexpr std::size_t most_from_there = 50;
  const std::size_t line_begin = text.substr(0, span.begin).rfind('\n') + 1;
  const std::size_t line_end = std::min(text.find('\n', span.begin), text.size());
  const bool fits = line_end - line_begin <= most_before + most_from_there;
  const std::size_t begin = fits ? line_begin : span.begin - std::min(span.begin - line_begin, most_before);
  const std::size_t end = fits ? line_end : std::min(line_end, span.begin + most_from_there);
  const std::string before = (begin > line_begin ? "..." : "") + shown(text.substr(begin, span.begin - begin));
  const std::size_t marks = columns_of(shown(text.substr(span.begin, std::min(span.end, end) - span.begin)));
  return fmt::format("  {}{}{}\n  {}{}", before, shown(text.substr(span.begin, end - span.begin)),
                     end < line_end ? "..." : "", std::string(columns_of(before), ' '),
                     std::string(std::max<std::size_t>(marks, 1), '^'));
}

}  // namespace

Reading read(std::string_view text, Subject subject, TreeMarks marks) {
  const std::vector<Token> tokens = tokens_of(text, marks);
  Reading reading{on_one_line(tokens), parse(tokens), {}};
  reading.type = check(reading.expression, text, subject).type;
  // The reports quote the text on one line, so the spans must be of that.
  return reading.text == text ? std::move(reading) : read(reading.text, subject);
}

PointedMistake::PointedMistake(const std::string& place, const Mistake& mistake, std::string_view text)
    : InputError{support::printable(place + mistake.what()) + '\n' + pointer_at(mistake.span, text)} {}

}  // namespace chess_spec::detail::expressions
