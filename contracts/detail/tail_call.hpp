#pragma once

// What DEFINE_TAIL_RECURSIVE runs. The body is one step of a loop: its TAIL_CALL only replaces the arguments, and says
// that another step follows.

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
#include "chess_spec/contracts/sites.hpp"
#include "chess_spec/contracts/value.hpp"
#include "chess_spec/contracts/violation.hpp"

namespace chess_spec::contracts::detail {

/// A reference parameter of the next call. It borrows what the first call was given, and copies anything else, since
/// that may be a variable of the step that has just ended.
template <class T>
class ReferenceArgument {
 public:
  ReferenceArgument(const T& first) : value_{&first} {}
  ReferenceArgument(const ReferenceArgument&) = delete;
  ReferenceArgument& operator=(const ReferenceArgument&) = delete;

  CHESS_SPEC_ALWAYS_INLINE ReferenceArgument& operator=(const T& next) {
    // The step that is ending may still read the last copy, so two copies take turns.
    if (&next != value_) value_ = &(first_copy_ and value_ == &*first_copy_ ? second_copy_ : first_copy_).emplace(next);
    return *this;
  }
  operator const T&() const { return *value_; }

 private:
  const T* value_;
  std::optional<T> first_copy_;
  std::optional<T> second_copy_;
};

/// An argument of the next call. A reference to what cannot be copied, or may be changed, is only rebound.
template <class T, class Plain = std::remove_cvref_t<T>>
using NextArgument = std::conditional_t<
    std::is_same_v<T, const Plain&> and std::is_copy_constructible_v<Plain>, ReferenceArgument<Plain>,
    std::conditional_t<std::is_reference_v<T>, std::reference_wrapper<std::remove_reference_t<T>>, Plain>>;

/// What one step gives in place of `part | f(next...)`. Either side of the | may be absent.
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
  bool recurs = false;  ///< whether the step made a TAIL_CALL
};

/// What TAIL_CALL calls in place of the function: a closure that replaces the arguments.
template <class Closure>
struct NextCall : Closure {
  long measure = no_measure;  ///< that of the latest step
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
      // Only a body that is wrapped by REMEMBERED has a context.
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

  CHESS_SPEC_ALWAYS_INLINE static auto next_call_on(NextArgument<Parameters>&... arguments) {
    auto replace = [&](Parameters... values) CHESS_SPEC_ALWAYS_INLINE {
      ((arguments = values), ...);
      Step<Result> step;
      step.recurs = true;
      return step;
    };
    return NextCall<decltype(replace)>{replace};
  }

  /// The result, and the measure of the first call.
  CHESS_SPEC_ALWAYS_INLINE static std::pair<Result, long> loop(const auto& body,
                                                               NextArgument<Parameters>... arguments) {
    auto next = next_call_on(arguments...);
    Result result{};
    for (long first_measure = no_measure;;) {
      Step<Result> step = body(next, static_cast<const Parameters&>(arguments)...);
      if (first_measure == no_measure) first_measure = next.measure;
      result = static_cast<Result>(result | step.part);
      if (not step.recurs) return {result, first_measure};
    }
  }

  CHESS_SPEC_COLD static Result run_observed(auto body, Passed<Parameters>... first) {
    Result result = loop_observed(body, first...);
    try {
      audit(body, result, first...);
    } catch (Violation& violation) { rethrow_from(site<Place>(), violation); }
    this_thread().observer->returned(site<Place>(), Value{result});
    return result;
  }

  /// Shows the observer nested calls, as if they had used the stack. run_observed reports the return of the outermost.
  static Result loop_observed(const auto& body, NextArgument<Parameters>... arguments) {
    auto next = next_call_on(arguments...);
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
