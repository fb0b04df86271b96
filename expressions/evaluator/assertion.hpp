#pragma once

// A user's statement about every position or every legal move, and what it comes to in one of them.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/expressions/evaluator/evaluator.hpp"
#include "chess_spec/expressions/evaluator/expression.hpp"
#include "chess_spec/expressions/evaluator/reading.hpp"
#include "chess_spec/expressions/evaluator/situation.hpp"

namespace chess_spec::detail::expressions {

/// A part of an assertion, and its value in short form.
struct ShownPart {
  std::string text;
  std::string value;
};

/// What an assertion comes to, for a report.
struct Evaluation {
  std::optional<contracts::Violation> violation;  ///< why it has no value, if it has none
  std::vector<ShownPart> parts;                   ///< those that were evaluated, in that order
};

/// Each function that evaluates it throws PointedMistake if it goes beyond a limit.
class Assertion {
 public:
  /// Throws Mistake unless the text is a Boolean expression.
  Assertion(std::string name, std::string_view text);

  [[nodiscard]] const std::string& name() const { return name_; }
  /// On one line, without comments.
  [[nodiscard]] const std::string& text() const { return reading_.text; }
  [[nodiscard]] const Expression& expression() const { return reading_.expression; }
  [[nodiscard]] bool is_about_a_move() const { return is_about_a_move_; }
  /// True where the assertion says anything: where the left side of its implication holds, for some element of the
  /// `forall` around it. Nil if it has no such form.
  [[nodiscard]] const std::optional<Expression>& premise() const { return premise_; }

  /// Nil if it has no value there.
  [[nodiscard]] std::optional<bool> truth_in(const Situation& situation) const;
  /// Whether the premise holds, or there is none.
  [[nodiscard]] bool applies_in(const Situation& situation) const;
  [[nodiscard]] Evaluation evaluated_in(const Situation& situation) const;

 private:
  /// Evaluates the assertion or its premise. Throws a Violation where that has no value.
  bool is_true(const Expression& expression, const Situation& situation, std::vector<Part>* parts = nullptr) const;

  std::string name_;
  Reading reading_;
  bool is_about_a_move_;
  std::optional<Expression> premise_;
};

}  // namespace chess_spec::detail::expressions
