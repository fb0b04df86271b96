#pragma once

#include <array>
#include <concepts>
#include <functional>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "chess_spec/contracts/detail/call.hpp"
#include "chess_spec/contracts/detail/inlining.hpp"
#include "chess_spec/contracts/detail/measure.hpp"
#include "chess_spec/contracts/detail/thread_state.hpp"
#include "chess_spec/contracts/observer.hpp"
#include "chess_spec/contracts/site.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {

/// A reference parameter of the next call. It borrows what the first call was given, and copies anything else, since
/// that may be a variable of the step that has just ended.
template <class T>
class Lent {
 public:
  Lent(const T& first) : value_{&first} {}
  Lent(const Lent&) = delete;
  Lent& operator=(const Lent&) = delete;

  CHESS_SPEC_ALWAYS_INLINE Lent& operator=(const T& next) {
    // The step that is ending may still read the last copy.
    if (&next != value_) value_ = &(odd_ and value_ == &*odd_ ? even_ : odd_).emplace(next);
    return *this;
  }
  operator const T&() const { return *value_; }

 private:
  const T* value_;
  std::optional<T> odd_;
  std::optional<T> even_;
};

/// An argument of the next call. A reference to what cannot be copied, or may be changed, is only rebound.
template <class T, class Plain = std::remove_cvref_t<T>>
using Held = std::conditional_t<
    std::is_same_v<T, const Plain&> and std::is_copy_constructible_v<Plain>, Lent<Plain>,
    std::conditional_t<std::is_reference_v<T>, std::reference_wrapper<std::remove_reference_t<T>>, Plain>>;

/// What a body gives in place of `part | f(next...)`. Each part may be absent.
template <class Result>
struct Step {
  Step() = default;
  template <class T>
  requires std::constructible_from<Result, T> CHESS_SPEC_ALWAYS_INLINE Step(T value) : part(value) {}

  CHESS_SPEC_ALWAYS_INLINE friend Step operator|(Result left, Step right) {
    right.part = static_cast<Result>(left | right.part);
    return right;
  }

  Result part{};
  bool recurs = false;
};

/// What a body calls in place of itself.
template <class Closure>
struct Next : Closure {
  long measure = no_measure;
};

/// Runs as a loop a body whose recursive call comes last, or is only joined by `|` to what came before.
/// The stack then stays flat however long a history is, and the compiler can inline the whole recursion.
template <class Place, class Result, class... Parameters>
class TailCalls {
 public:
  CHESS_SPEC_ALWAYS_INLINE static Result run(const auto& body, const Parameters&... first) {
    if (observed()) return run_observed(body, first...);
    try {
      const auto [result, measure] = loop(body, first...);
      audit(body, result, first...);
      if constexpr (requires { body.context; }) body.keep(result, measure, first...);
      return result;
    } catch (Violation& violation) { rethrow_from(site<Place>(), violation); }
  }

 private:
  /// An AUDIT may stand before or after REMEMBERED, or be absent.
  CHESS_SPEC_ALWAYS_INLINE static void audit(const auto& body, const Result& result, const Parameters&... first) {
    if constexpr (requires { body.audit(result, first...); })
      body.audit(result, first...);
    else if constexpr (requires { body.body; })
      audit(body.body, result, first...);
  }

  CHESS_SPEC_ALWAYS_INLINE static auto replacing(Held<Parameters>&... arguments) {
    auto replace = [&](Parameters... values) CHESS_SPEC_ALWAYS_INLINE {
      ((arguments = values), ...);
      Step<Result> step;
      step.recurs = true;
      return step;
    };
    return Next<decltype(replace)>{replace};
  }

  /// The result, and the measure of the first call.
  CHESS_SPEC_ALWAYS_INLINE static std::pair<Result, long> loop(const auto& body, Held<Parameters>... arguments) {
    auto next = replacing(arguments...);
    Result result{};
    for (long first_measure = no_measure;;) {
      Step<Result> step = body(next, static_cast<const Parameters&>(arguments)...);
      if (first_measure == no_measure) first_measure = next.measure;
      result = static_cast<Result>(result | step.part);
      if (not step.recurs) return {result, first_measure};
    }
  }

  CHESS_SPEC_COLD static Result run_observed(auto body, Passed<Parameters>... first) {
    Result result = nested(body, first...);
    try {
      audit(body, result, first...);
    } catch (Violation& violation) { rethrow_from(site<Place>(), violation); }
    this_thread().observer->returned(site<Place>(), Value{result});
    return result;
  }

  /// The observer sees nested calls, as if they had used the stack. It is not yet told that the outermost has returned.
  static Result nested(const auto& body, Held<Parameters>... arguments) {
    auto next = replacing(arguments...);
    std::vector<Step<Result>> steps;
    try {
      do {
        this_thread().observer->entered(site<Place>(), std::array{Value{static_cast<const Parameters&>(arguments)}...});
        steps.push_back(body(next, static_cast<const Parameters&>(arguments)...));
      } while (steps.back().recurs);
    } catch (Violation& violation) {
      for (; not steps.empty(); steps.pop_back()) this_thread().observer->failed(site<Place>(), violation);
      rethrow_from(site<Place>(), violation);
    }
    Result result{};
    for (; not steps.empty(); steps.pop_back()) {
      result = static_cast<Result>(result | steps.back().part);
      if (steps.size() > 1) this_thread().observer->returned(site<Place>(), Value{result});
    }
    return result;
  }
};

}  // namespace chess_spec::contracts::detail
