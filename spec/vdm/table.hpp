#pragma once

#include <gsl/assert>

#include <tuple>
#include <vector>

#include "chess_spec/spec/vdm/numbering.hpp"

namespace chess_spec::detail {

/// Every answer of a function whose arguments have few values, worked out once.
template <class Result, class... Keys>
class Table {
 public:
  explicit Table(Result (*function)(Keys...)) {
    for (unsigned index = 0; index < (Numbering<Keys>::count * ...); ++index) {
      unsigned weight = (Numbering<Keys>::count * ...);
      const auto next_digit = [&](unsigned base) { return index / (weight /= base) % base; };
      // Braces evaluate from left to right.
      const std::tuple keys{Numbering<Keys>::value(next_digit(Numbering<Keys>::count))...};
      answers_.push_back(std::apply(function, keys));
    }
  }

  const Result& operator()(Keys... keys) const {
    unsigned index = 0;
    ((index = index * Numbering<Keys>::count + Numbering<Keys>::number(keys)), ...);
    Expects(index < answers_.size());
    return answers_[index];
  }

 private:
  std::vector<Result> answers_;
};

}  // namespace chess_spec::detail
