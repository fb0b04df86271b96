#pragma once

// Puts a question to the C++ model.

#include <optional>
#include <vector>

#include "chess_spec/crosscheck/original/questions/answer.hpp"
#include "chess_spec/crosscheck/original/questions/compact_term.hpp"
#include "chess_spec/crosscheck/original/questions/question.hpp"
#include "chess_spec/spec/rules.hpp"

namespace chess_spec::crosscheck {

/// A question whose arguments are built once as C++ values, to be answered under any number of rules. Every check is
/// on. Both methods throw InputError for a question that names no function, or whose arguments do not fit it.
class Evaluation {
 public:
  explicit Evaluation(Question asked);

  [[nodiscard]] Answer answer_under(Rules rules) const;

 private:
  Question asked_;
  std::vector<Term> values_;
  std::optional<Failure> bad_argument_;  ///< an argument breaks its invariant, whatever the rules
};

/// The answer under one set of rules.
Answer evaluate(Rules rules, const Question& asked);

}  // namespace chess_spec::crosscheck
