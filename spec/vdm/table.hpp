#pragma once

// A look-up table that stands in for a small pure function. The implicit definitions keep their geometry in such
// tables.

#include <gsl/assert>

#include <tuple>
#include <vector>

#include "chess_spec/contracts/detail/inlining.hpp"  // IWYU pragma: export
#include "chess_spec/spec/vdm/numbering.hpp"

namespace chess_spec::detail {

/// Every answer of a function whose arguments have few values, worked out once.
template <class Result, class... Keys>
class Table {
 public:
  explicit Table(Result (*function)(Keys...)) {
    for (unsigned index = 0; index < (Numbering<Keys>::count * ...); ++index) {
      answers_.push_back(std::apply(function, keys_at<Keys...>(index)));
    }
  }

  const Result& operator()(Keys... keys) const {
    unsigned index = 0;
    ((index = index * Numbering<Keys>::count + Numbering<Keys>::number(keys)), ...);
    Expects(index < answers_.size());
    return answers_[index];
  }

 private:
  /// An index has a digit for each key, the first key's being the highest. A digit's base is the count of its type.
  template <class First, class... Rest>
  static std::tuple<First, Rest...> keys_at(unsigned index) {
    constexpr unsigned weight = (1U * ... * Numbering<Rest>::count);
    const std::tuple<First> first{Numbering<First>::value(index / weight)};
    if constexpr (sizeof...(Rest) == 0) {
      return first;
    } else {
      return std::tuple_cat(first, keys_at<Rest...>(index % weight));
    }
  }

  std::vector<Result> answers_;
};

}  // namespace chess_spec::detail
