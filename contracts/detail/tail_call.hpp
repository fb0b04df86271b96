#pragma once

#include <type_traits>

#include "chess_spec/contracts/detail/call.hpp"
#include "chess_spec/contracts/detail/check.hpp"

namespace chess_spec::contracts::detail {

/// What a tail-recursive body gives: its result, or the second argument of its next call.
template <class Result, class Second>
struct Step {
  Step(Result value) : result{value} {}
  explicit Step(const Second* rest) : next{rest} {}

  Result result{};
  const Second* next = nullptr;
};

/// Runs a body that calls itself last, on a part of its second argument, in constant stack space.
/// An observer sees one call.
template <class Place, class First, class Second>
struct TailCalls {
  First first;
  const Second& second;

  template <class Body>
  CHESS_SPEC_ALWAYS_INLINE auto operator->*(Body body) const {
    const auto loop = [body](First fixed, const Second& whole) CHESS_SPEC_ALWAYS_INLINE {
      long measure = no_measure;
      auto step = body(fixed, whole, measure);
      while (step.next != nullptr) step = body(fixed, *step.next, measure);
      return step.result;
    };
    return Call<Place, First, const Second&>{{first, second}}->*loop;
  }
};

}  // namespace chess_spec::contracts::detail
